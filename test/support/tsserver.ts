import { spawn } from 'node:child_process'
import { join, relative } from 'node:path'
import { createInterface } from 'node:readline'
import { root } from './app.ts'

/** A real tsserver with Vue's plugin, as an editor starts it. A position is the start of the last match of `text`. */
export function startEditor(app) {
  const args = ['--globalPlugins', '@vue/typescript-plugin', '--pluginProbeLocations', root, '--disableAutomaticTypingAcquisition']
  const server = spawn(process.execPath, [join(root, 'node_modules/typescript/lib/tsserver.js'), ...args], { cwd: app.dir })
  const waiting = new Map()
  createInterface(server.stdout).on('line', (line) => {
    const message = line.startsWith('{') && JSON.parse(line)
    if (message?.type === 'response') waiting.get(message.request_seq)?.(message)
  })

  let seq = 0
  function request(command, args) {
    server.stdin.write(`${JSON.stringify({ seq: ++seq, type: 'request', command, arguments: args })}\n`)
    return new Promise((resolve, reject) => waiting.set(seq, ({ success, body, message }) => success ? resolve(body) : reject(new Error(message))))
  }

  const opened = new Set()
  async function ask(command, path, text) {
    const file = join(app.dir, path)
    if (!opened.size) await request('configure', { extraFileExtensions: [{ extension: 'vue', isMixedContent: false, scriptKind: 7 }] })
    if (!opened.has(file)) await request('updateOpen', { openFiles: [{ file, fileContent: app.read(path) }] })
    opened.add(file)
    if (text === undefined) return request(command, { file })
    const before = app.read(path).slice(0, app.read(path).lastIndexOf(text)).split('\n')
    return request(command, { file, line: before.length, offset: before.at(-1).length + 1 })
  }

  return {
    async definition(path, text) {
      const { definitions } = await ask('definitionAndBoundSpan', path, text)
      return [...new Set(definitions.map(({ file, start }) => `${relative(app.dir, file)}:${start.line}`))].join()
    },
    /** The files that a rename would change. */
    renamed: async (path, text) => (await ask('rename', path, text)).locs.map(({ file }) => relative(app.dir, file)).sort(),
    hover: (path, text) => ask('quickinfo', path, text),
    completions: async (path, text) => (await ask('completionInfo', path, text)).entries.map(entry => entry.name),
    errors: async path => (await ask('semanticDiagnosticsSync', path)).map(error => error.text),
    async struck(path) {
      const lines = app.read(path).split('\n')
      return (await ask('suggestionDiagnosticsSync', path)).filter(each => each.reportsDeprecated)
        .map(({ start, end }) => lines[start.line - 1].slice(start.offset - 1, end.offset - 1))
    },
    [Symbol.dispose]: () => server.kill(),
  }
}
