// `useLtrlLabels`. It stands beside `#ltrl`, since it needs a running app.
import { importPath, printFile, PURE } from './file'
import { quote } from './json'

/** `file` exports the name, and reaches every literal. The default export of `wrapFile` wraps one literal's getter. */
export const LABELS = { name: 'useLtrlLabels', file: 'labels.mjs', wrapFile: 'with-labels.mjs' }

const LIST_KEY = 'Exclude<LtrlKey, LtrlConstantKey>'

export function printLabelFiles(runtimeDir: string, generatedDir: string): Map<string, string> {
  const typesRuntimeDir = importPath(generatedDir, runtimeDir)
  return new Map([
    [LABELS.wrapFile, printFile([
      'import { useNuxtApp } from "#app/nuxt"',
      'import { toValue } from "vue"',
      `import { withLabels } from ${quote(`${runtimeDir}/i18n/labels.js`)}`,
      'export default getLiteral => withLabels({ useNuxtApp, toValue }, getLiteral)',
    ])],
    [LABELS.file, printFile([
      'import { useNuxtLtrl } from "./composables.mjs"',
      `import withLabels from "./${LABELS.wrapFile}"`,
      `export const ${LABELS.name} = ${PURE} withLabels(useNuxtLtrl)`,
    ])],
    ['labels.d.ts', printFile([
      'import type { Ref } from "vue"',
      'import type { LtrlConstantKey, LtrlKey, Literals } from "./index.js"',
      `import type { AnyList, LabelsOf, NoKey } from ${quote(`${typesRuntimeDir}/generated.js`)}`,
      '/** A list in the current language. It takes a key, a list, or a ref or a getter of a list. */',
      // One signature, since with overloads `keys.map(useLtrlLabels)` would lose its type.
      `export declare const ${LABELS.name}: <K extends ${LIST_KEY} | NoKey, List extends AnyList = AnyList>(`,
      '  list: K | List | Readonly<Ref<List>> | (() => List),',
      `) => LabelsOf<Literals, ${LIST_KEY}, K, List>`,
    ])],
  ])
}
