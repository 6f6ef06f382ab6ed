import { printLock, toLock } from '../../src/storage/format.ts'
import { checkLock } from '../../src/storage/index.ts'
import { modelOf } from './model.ts'

/** One build, from the text of the lock to its next text. */
export function build(list, lockText, source) {
  const { literals, errors } = modelOf(list ? { list } : {}, source)
  const result = checkLock(literals, lockText ? toLock(JSON.parse(lockText)).lock : new Map())
  const messages = [...errors, ...result.errors, ...result.breaks].map(issue => issue.message)
  return { messages, changed: result.changed, rewordings: result.rewordings, lockText: messages.length ? lockText : printLock(result.next) }
}

export const resultAfter = (...history) => history.reduce((result, list) => build(list, result.lockText), {})
export const messagesAfter = (...history) => resultAfter(...history).messages

export const stored = ($data, more) => ({ $data, stored: true, ...more })
export const byPosition = ($data, more) => ({ $data, flags: 'position', ...more })
export const byValue = ($data, more) => ({ $data, flags: 'value', ...more })

/** The lock as it is once the user has deleted these codes' lines. */
export function withoutLines(lockText, codes) {
  const lock = JSON.parse(lockText)
  lock.literals.list.codes = lock.literals.list.codes.filter(({ code }) => !codes.includes(code))
  return JSON.stringify(lock)
}

/** The settings that a message offers to paste, each with the words before it. */
export function printedFixes(message) {
  return [...message.matchAll(/^ {4}(If (?:(?!delete)[^:\n])*): ((?:\{ \$data|renamed|removed|flags|stored):.*)/gm)].map(([, condition, fix]) => ({
    condition,
    settings: new Function(`return { ${fix.replace(/^\{ \$data: \S+ (.*) \}$/, '$1')} }`)(),
  }))
}
