import { withExplanations } from './check/explain'
import { type Checked, checkLiteral, codesOf } from './check/index'
import { splitLongForm, type Written } from './check/settings'
import { checkStorage } from './check/storage'
import { fail } from './error'
import { createLiteral } from './literal/index'
import type { LtrlInput, LtrlOf } from './types/input'
import type { WellFormed } from './types/well-formed'

function reject(path: string, problem: string, hint = 'Correct it.'): never {
  fail('INVALID_LITERAL', `\`${path}\` ${problem}. ${hint}`)
}

/** Also suggests settings, and holds the storage settings against the codes. */
function checkThoroughly(written: Written, root: string): Checked {
  const checked = checkLiteral(written, root, withExplanations(written, root, reject))!
  checkStorage(codesOf(checked), written.settings ?? {}, root, reject)
  return checked
}

/** Makes a frozen literal object from plain data or a long form, and leaves the argument untouched. */
export function ltrl<const T extends LtrlInput>(value: T & NoInfer<WellFormed<T>>): LtrlOf<T> {
  const written = splitLongForm(value)
  let check = checkLiteral
  try {
    // Spelled out like this, so that a bundler drops the longer check from a production build.
    if (process.env.NODE_ENV !== 'production') check = checkThoroughly
  }
  catch {
    // A browser with no bundler has no `process`.
  }
  const { data, meta } = check(written, 'value', reject)!
  return createLiteral(data, meta, 'this literal') as LtrlOf<T>
}
