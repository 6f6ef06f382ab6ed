import { isObject } from '../core/data'
import { fail } from '../core/error'
import { isList, isLiteral } from '../core/literal/shapes'

/** A payload reducer that only throws. Without it, Nuxt would stop at these objects with a message about symbols. */
export function refuseUnserializable(value: unknown): undefined {
  if (!isObject(value) || !Object.isFrozen(value)) return
  const problem = 'can\'t be sent to the browser in state or async data'
  if (isLiteral(value) || isList(value)) {
    fail('INVALID_STATE', `A literal object ${problem}. Keep its key or a code, and call the composable again.`)
  }
  if (typeof value.toRecord === 'function' && typeof value.bits === 'number') {
    fail('INVALID_STATE', `A set of flags ${problem}. Keep its \`bits\`, and read them with \`from\`.`)
  }
}
