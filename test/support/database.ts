import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { appAt, root } from './app.ts'
import { run } from './process.ts'

/** The app's Postgres. Only one process may have it open. */
export async function openDatabase(app) {
  const { PGlite } = createRequire(join(root, 'extras/'))('@electric-sql/pglite')
  return PGlite.create(join(app.dir, '.pglite'))
}

/** Runs the `db:generate` script that the manual gives. */
export function generateMigration(app, name) {
  const [, script] = /"db:generate": "(.*?)"/.exec(appAt(root).read('docs/guide/outside-nuxt.md'))
  const PATH = [join(root, 'extras/node_modules/.bin'), process.env.PATH].join(delimiter)
  return run('sh', ['-ec', `${script} --name ${name}`], { cwd: app.dir, env: { PATH } })
}
