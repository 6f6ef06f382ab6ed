import { join } from 'node:path'
import ts from 'typescript'
import { root } from './app.ts'
import { STRICTEST } from './typescript.ts'

const FILE = join(root, 'test/unit/snippet.ts')
const OPTIONS = { ...STRICTEST, skipLibCheck: true, erasableSyntaxOnly: false, exactOptionalPropertyTypes: false }
const host = ts.createCompilerHost(OPTIONS)
const parsed = new Map()

const withImport = code => `import { ltrl, type LtrlList } from 'nuxt-ltrl/core'\n${code}`

/** The compiler's errors for code that uses the built `nuxt-ltrl/core`. Each has its whole text, and that of its line. */
export function typeErrorsOf(code) {
  const text = withImport(code)
  function getSourceFile(name, version) {
    if (name === FILE) return ts.createSourceFile(name, text, version)
    return parsed.get(name) ?? parsed.set(name, host.getSourceFile(name, version)).get(name)
  }
  const program = ts.createProgram([FILE], OPTIONS, { ...host, getSourceFile })
  const file = program.getSourceFile(FILE)
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(({ start, messageText }) => ({
    line: text.split('\n')[file.getLineAndCharacterOfPosition(start).line].trim(),
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }))
}

const documents = ts.createDocumentRegistry()

/** The names that an editor offers at the `▮` in the code. */
export function completionsIn(code) {
  const text = withImport(code)
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => OPTIONS,
    getScriptFileNames: () => [FILE],
    getScriptVersion: name => name === FILE ? text : '',
    getScriptSnapshot: name => ts.ScriptSnapshot.fromString(name === FILE ? text.replace('▮', '') : ts.sys.readFile(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  }, documents)
  return service.getCompletionsAtPosition(FILE, text.indexOf('▮'), {}).entries.map(({ name }) => name).sort()
}
