// Preloaded into a process, this prints each file under lists/ or packages/ that it reads or asks about.
const fs = require('node:fs')
const { syncBuiltinESMExports } = require('node:module')

for (const method of ['readFileSync', 'statSync', 'existsSync']) {
  const original = fs[method]
  fs[method] = (path, ...rest) => {
    const name = /[\\/]((?:lists|packages)[\\/].*)/.exec(path)?.[1]
    if (name) fs.appendFileSync(process.env.FILE_LOG, `${method} ${name}\n`)
    return original(path, ...rest)
  }
}
syncBuiltinESMExports()
