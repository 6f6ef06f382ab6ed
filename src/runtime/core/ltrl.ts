import { createExplainer } from './check/explain'
import { checkLiteral } from './check/index'
import { splitLongForm } from './check/settings'
import { fail } from './error'
import { createLiteral } from './literal/index'
import type { LtrlInput, LtrlOf } from './types/input'
import type { WellFormed } from './types/well-formed'

/** Makes a frozen literal object from plain data or a long form, and leaves the argument untouched. */
export function ltrl<const T extends LtrlInput>(value: T & NoInfer<WellFormed<T>>): LtrlOf<T> {
  const written = splitLongForm(value)
  const { data, meta } = checkLiteral(written, 'value', (path, problem, hint) => {
    try {
      // Written so that a bundler drops the explainer from a production build.
      if (process.env.NODE_ENV !== 'production' && !hint) ({ path, problem, hint } = createExplainer(written, 'value')(path, problem))
    }
    catch {
      // A browser with no bundler has no `process`.
    }
    fail('INVALID_LITERAL', `\`${path}\` ${problem}. ${hint ?? 'Correct the data or its settings.'}`)
  })!
  return createLiteral(data, meta) as LtrlOf<T>
}
