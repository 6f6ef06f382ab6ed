// `useLtrlLabels`. It stands beside `#ltrl`, since it needs a running app.
import { LABELS_COMPOSABLE } from '../../model/vocabulary'
import { PURE } from '../../codegen/expressions'
import { printFile } from '../../codegen/file'
import { quote } from '../../codegen/json'

export const LABELS_FILE = 'labels.mjs'
/** Apart from `LABELS_FILE`, which reaches every literal. */
export const WITH_LABELS_FILE = 'with-labels.mjs'

export function printLabelFiles(runtimeDir: string): Map<string, string> {
  return new Map([
    [WITH_LABELS_FILE, printFile([
      'import { useNuxtApp } from "#app/nuxt"',
      `import { withLabels } from ${quote(`${runtimeDir}/i18n/labels.js`)}`,
      'export default getLiteral => withLabels(getLiteral, useNuxtApp)',
    ])],
    [LABELS_FILE, printFile([
      'import { useNuxtLtrl } from "./composables.mjs"',
      `import withLabels from "./${WITH_LABELS_FILE}"`,
      `export const ${LABELS_COMPOSABLE} = ${PURE} withLabels(useNuxtLtrl)`,
    ])],
    ['labels.d.ts', printFile([
      'import type { LtrlConstantKey, LtrlKey, useNuxtLtrlConfig } from "./index.js"',
      'type Literals = ReturnType<typeof useNuxtLtrlConfig>',
      'type ListKey = Exclude<LtrlKey, LtrlConstantKey>',
      '/** A list\'s `label` and `options`, in the current language. */',
      `export declare const ${LABELS_COMPOSABLE}:`,
      '  <K extends ListKey>(key: K) => Pick<Literals[K], "label" | "options">',
    ])],
  ])
}
