// An app that has nothing to do with literals, to run with the module and without it.
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'

/** For nuxt.config. So one folder serves as the app and as its control. */
export const OPTIONAL_MODULE = 'modules: process.env.WITHOUT_MODULE ? [] : [\'nuxt-ltrl\']'
export const SIDES = { without: { WITHOUT_MODULE: '1' }, with: {} }

export const HELD = 'The server\'s build is held'

/** A Rollup plugin for Nitro. A build of the server lasts for as long as the app has a file named `hold`. */
export const HOLD_PLUGIN = {
  'hold.mjs': `import { existsSync } from 'node:fs'
    import { setTimeout } from 'node:timers/promises'
    export const holdServerBuild = {
      name: 'hold',
      async buildStart() {
        if (existsSync('hold')) console.log(${JSON.stringify(HELD)})
        while (existsSync('hold')) await setTimeout(50)
      },
    }`,
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

/** Links a package of plain scripts behind one index, and imports it from each of `routes` server routes. */
export function addWorkspacePackage(app, { scripts, routes }) {
  const script = index => `import { double } from './double.js'\nexport const value${index} = () => double(${index})\n`
  const route = index => `import { value${index}, url } from 'workspace'\nexport default () => [value${index}(), url.split('/').at(-2)]\n`
  app.write({
    'packages/workspace/package.json': '{ "name": "workspace", "version": "1.0.0", "type": "module", "exports": "./index.js" }',
    'packages/workspace/double.js': 'export const double = number => number * 2\n',
    'packages/workspace/index.js': `${times(scripts, index => `export * from './script${index}.js'\n`).join('')}export const url = import.meta.url\n`,
    ...Object.fromEntries(times(scripts, index => [`packages/workspace/script${index}.js`, script(index)])),
    ...Object.fromEntries(times(routes, index => [`server/api/route${index}.js`, route(index)])),
  })
  mkdirSync(join(app.dir, 'node_modules'), { recursive: true })
  symlinkSync(join(app.dir, 'packages/workspace'), join(app.dir, 'node_modules/workspace'), 'junction')
}

/** An ltrl.config that imports each list from a file of its own, with no extension. */
export function configOfImports(count) {
  const imports = times(count, index => `import list${index} from './lists/list${index}'\n`).join('')
  return {
    'ltrl.config.ts': `${imports}export default { ${times(count, index => `list${index}`)} }\n`,
    ...Object.fromEntries(times(count, index => [`lists/list${index}.ts`, 'export default [\'a\', \'b\']\n'])),
  }
}
