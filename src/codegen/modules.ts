// The code behind `#ltrl`. Each literal and each enum value has its own file, so that a bundler can
// put it in just the chunks that use it.
import { type Literal, ofKind } from '../model/model'
import { CONFIG_COMPOSABLE, GROUPS } from '../model/vocabulary'
import type { Slot } from './runtime-config'
import { printFile } from './file'
import { printValue, quote } from './value'

export interface ModuleSettings {
  /** The runtime folder, as the generated files import it. */
  runtimeDir: string
  /** For the `runtimeConfig` delivery: each literal's slot, and the app whose config holds it. */
  runtimeConfig?: { slots: Slot[], appId: string }
}

const PURE = '/*#__PURE__*/'

export function literalFile(index: number): string {
  return `literal-${index}.mjs`
}

function namesFile(index: number): string {
  return `names-${index}.mjs`
}

function hasNamedMembers({ kind, typeName }: Literal): boolean {
  return (kind === 'enum' || kind === 'congruent') && typeName !== undefined
}

/** Each value that `#ltrl` exports, and the file that defines it. */
export function exportedValues(literals: Literal[]): Map<string, string> {
  return new Map([
    ...GROUPS.map(group => [group.composable, 'composables.mjs'] as const),
    [CONFIG_COMPOSABLE, 'composables.mjs'],
    ...GROUPS.map(group => [group.guard, 'guards.mjs'] as const),
    ...literals.flatMap((literal, index) => hasNamedMembers(literal) ? [[literal.typeName!, namesFile(index)] as const] : []),
  ])
}

export function printModules(literals: Literal[], { runtimeDir, runtimeConfig }: ModuleSettings): Map<string, string> {
  const importing = (names: string, file: string): string => `import { ${names} } from ${quote(`${runtimeDir}/${file}`)}`
  const keysOf = (kind: Literal['kind'] | undefined): string => printValue(ofKind(literals, kind).map(literal => literal.key))
  const files = new Map<string, string[]>()

  literals.forEach((literal, index) => {
    const slot = runtimeConfig?.slots[index]
    // The server keeps its own copy: it needs no request to read it, and refuses to start if the config would differ.
    const fromConfig = slot && `import.meta.client ? readRuntimeConfig(${[runtimeConfig.appId, slot.name, slot.packed].map(printValue).join(', ')}) : `
    files.set(literalFile(index), [
      importing('lazy', 'app/lazy.js'),
      importing('createLiteral', 'core/literal/index.js'),
      ...slot ? [importing('readRuntimeConfig', 'app/runtime-config.js')] : [],
      `export default ${PURE} lazy(() => createLiteral(${fromConfig ?? ''}${printValue(literal.data)}, ${printValue(JSON.parse(JSON.stringify(literal.meta)))}, ${printValue(literal.key)}))`,
    ])
    if (!hasNamedMembers(literal)) return
    const { typeName, members } = literal
    files.set(namesFile(index), literal.kind === 'enum'
      ? [`export const ${typeName} = ${PURE} Object.freeze(${printValue(Object.fromEntries(members.map(({ name, code }) => [name, code])))})`]
      : [
          importing('nameOptions', 'app/composables.js'),
          `import literal from "./${literalFile(index)}"`,
          `export const ${typeName} = ${PURE} nameOptions(literal, ${printValue(members.map(member => member.name!))})`,
        ])
  })

  files.set('composables.mjs', [
    importing('lazy', 'app/lazy.js'),
    importing('createComposable, createLazyObject', 'app/composables.js'),
    ...literals.map((_, index) => `import literal${index} from "./${literalFile(index)}"`),
    `const getters = ${PURE} new Map([${literals.map(({ key }, index) => `[${printValue(key)}, literal${index}]`).join(', ')}])`,
    ...GROUPS.map(({ kind, composable }) => `export const ${composable} = ${PURE} createComposable(getters, ${keysOf(kind)}, "${kind ?? 'literal'}")`),
    `export const ${CONFIG_COMPOSABLE} = ${PURE} lazy(() => createLazyObject(getters))`,
  ])
  files.set('guards.mjs', [
    importing('createGuard', 'app/guard.js'),
    ...GROUPS.map(({ kind, guard }) => `export const ${guard} = ${PURE} createGuard(${keysOf(kind)})`),
  ])
  files.set('index.mjs', [...exportedValues(literals)].map(([name, file]) => `export { ${name} } from "./${file}"`))

  return new Map([...files].map(([name, lines]) => [name, printFile(lines)]))
}
