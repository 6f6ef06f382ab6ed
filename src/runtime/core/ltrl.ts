import { checkLiteral } from './check'
import { fail } from './error'
import { createLiteral } from './literal'
import type { LtrlInput, LtrlOf, WellFormed } from './types/input'

/** Makes a frozen literal object from plain data, and leaves the argument untouched. */
export function ltrl<const T extends LtrlInput>(value: T & NoInfer<WellFormed<T>>): LtrlOf<T> {
  const data = checkLiteral(value, 'value', (path, found, mend) => fail('INVALID_LITERAL', `${path}: found ${found}. ${mend}.`))
  return createLiteral(data!) as LtrlOf<T>
}
