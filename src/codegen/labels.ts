// `useLtrlLabels`. It stands beside `#ltrl`, since it needs a running app.
import { importPath, printFile, PURE } from './file'
import { quote } from './json'

/** `file` exports the name, and reaches every literal. The default export of `wrapFile` wraps one literal's getter. */
export const LABELS = { name: 'useLtrlLabels', file: 'labels.mjs', wrapFile: 'with-labels.mjs' }

export function printLabelFiles(runtimeDir: string, generatedDir: string): Map<string, string> {
  const typesRuntimeDir = importPath(generatedDir, runtimeDir)
  return new Map([
    [LABELS.wrapFile, printFile([
      'import { useNuxtApp } from "#app/nuxt"',
      `import { withLabels } from ${quote(`${runtimeDir}/i18n/labels.js`)}`,
      'export default getLiteral => withLabels(getLiteral, useNuxtApp)',
    ])],
    [LABELS.file, printFile([
      'import { useNuxtLtrl } from "./composables.mjs"',
      `import withLabels from "./${LABELS.wrapFile}"`,
      `export const ${LABELS.name} = ${PURE} withLabels(useNuxtLtrl)`,
    ])],
    ['labels.d.ts', printFile([
      'import type { LtrlConstantKey, LtrlKey, Literals } from "./index.js"',
      `import type { UseLabels } from ${quote(`${typesRuntimeDir}/generated.js`)}`,
      '/** A list\'s `label`, `get` and `options`, in the current language. */',
      `export declare const ${LABELS.name}: UseLabels<Literals, Exclude<LtrlKey, LtrlConstantKey>>`,
    ])],
  ])
}
