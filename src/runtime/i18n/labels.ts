import type { Scalar } from '../core/data'
import { fail } from '../core/error'
import { rowMethods } from '../core/literal/row-methods'
import { isList, type List, type ListParts, type Literal, type RowMethods } from '../core/literal/shapes'
import { describe } from '../core/describe'
import { translateRows } from './rows'
import { createTranslator, type I18n, type Translator } from './translator'

/** What the generated code hands over, since this folder imports neither Nuxt nor Vue. */
interface Host {
  useNuxtApp: () => { $i18n: I18n }
  toValue: (source: unknown) => unknown
}

function requireList(value: unknown, name = describe(value)): List {
  if (isList(value)) return value
  return fail('UNKNOWN_LITERAL', `useLtrlLabels got ${name}, which is no list. Pass a tuple, an enum or a congruent.`)
}

/** Each member asks for the list anew, so it follows a ref or a getter even when it is detached. */
function createTranslatedList(getList: () => List, translator: Translator): List {
  let last: { parts: ListParts, methods: RowMethods } | undefined

  function translated(): RowMethods {
    const parts = getList()['~parts']()
    if (last?.parts !== parts) {
      last = { parts, methods: rowMethods({ ...parts, rows: translateRows(parts, translator) }) }
    }
    return last.methods
  }

  const list: List = {
    get 'kind'() { return getList().kind },
    get 'codes'() { return getList().codes },
    get 'size'() { return getList().size },
    'has': (input: unknown): input is Scalar => getList().has(input),
    'parse': input => getList().parse(input),
    'tryParse': input => getList().tryParse(input),
    'compare': (a, b) => getList().compare(a, b),
    'row': code => translated().row(code),
    'get': input => translated().get(input),
    'label': code => translated().label(code),
    'options': settings => translated().options(settings),
    'toRecord': make => translated().toRecord(make),
    '~parts': () => getList()['~parts'](),
  }
  return Object.freeze(list)
}

/** Makes `useLtrlLabels`. A call that is given no key needs no `getLiteral`, and so loads no literal. */
export function withLabels(host: Host, getLiteral?: (key: string) => Literal): (source: unknown) => List {
  return (source) => {
    const byKey = typeof source === 'string' && requireList(getLiteral?.(source), `the constant ${describe(source)}`)
    const getList = (): List => byKey || requireList(host.toValue(source))
    // The app is fetched at once, because on the server it can't be reached after the request's context is lost.
    return createTranslatedList(getList, createTranslator(host.useNuxtApp().$i18n))
  }
}
