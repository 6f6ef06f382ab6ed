// Prints the figures of README.md, each beside its target. `npm run bench -- size render` runs just those parts.
import { cpus } from 'node:os'

const PARTS = ['lookups', 'methods', 'calls', 'size', 'render', 'start', 'guest', 'edit', 'generate', 'files', 'typecheck', 'long-types', 'any-list']
const chosen = process.argv.slice(2)

console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0].model}`)
for (const part of chosen.length ? chosen : PARTS) {
  const rows = await (await import(`./${part}.ts`)).default()
  const line = cells => `| ${cells.join(' | ')} |`
  console.log(`\n${part}\n\n${[rows[0], rows[0].map(() => '---'), ...rows.slice(1)].map(line).join('\n')}`)
}
