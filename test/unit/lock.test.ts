import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ltrl, ltrlFlags } from '../../src/runtime/core/index.ts'
import { printLock, toLock } from '../../src/storage/format.ts'
import { checkLock } from '../../src/storage/index.ts'
import { modelOf } from '../support/model.ts'

/** One build, from the text of the lock to its next text. */
function build(list, lockText) {
  const { literals, errors } = modelOf(list ? { list } : {})
  const result = checkLock(literals, lockText ? toLock(JSON.parse(lockText)) : new Map())
  const messages = [...errors, ...result.errors, ...result.breaks].map(issue => issue.message)
  return { messages, lockText: messages.length ? lockText : printLock(result.next) }
}

/** The entry with each fix of a message pasted in. */
function withPrintedFixes(list, message) {
  return [...message.matchAll(/(?:^ {4}(?:If|To) [^:]*|at the end): (.*)/gm)].map(([, fix]) => {
    const settings = fix.replace(/^\{ \$data: \S+ (.*) \}$/, '$1')
    return { ...Array.isArray(list) ? { $data: list } : list, ...new Function(`return { ${settings} }`)() }
  })
}

function messagesAfter(...history) {
  let result = {}
  for (const list of history) result = build(list, result.lockText)
  return result.messages
}

const stored = ($data, more) => ({ $data, stored: true, ...more })
const byPosition = ($data, more) => ({ $data, flags: 'position', ...more })

it('records codes, their type and their bits, one code a line, and no label or order', () => {
  const first = build(byPosition([{ key: 'z', label: 'Z' }, { key: 'old', label: 'O' }, { key: 'x', label: 'X' }]))
  const renamed = [{ from: 'old', to: 'new' }]
  expect(build(byPosition(['z', 'new'], { renamed, removed: ['x'] }), first.lockText).lockText).toBe(`{
  "version": 1,
  "literals": {
    "list": {
      "type": "string",
      "codes": [
        { "code": "new", "bit": 2 },
        { "code": "old", "renamedTo": "new" },
        { "code": "x", "bit": 4, "removed": true },
        { "code": "z", "bit": 1 }
      ]
    }
  }
}
`)
  expect(build(stored(['b', 'é', 'Z'])).lockText).toBe(build(stored(['é', 'Z', 'b'])).lockText)
})

describe('an edit that would change what is stored', () => {
  const renamed = [{ from: 'a', to: 'b' }]

  it('names the code and prints each way out', () => {
    expect(messagesAfter(stored(['draft', 'paid']), stored(['open', 'paid']))).toEqual([
      `\`list\` no longer has the stored code "draft". Undo the edit, or set one of these on the list.
    If you renamed it: renamed: [{ from: 'draft', to: 'open' }]
    If no row holds it any more: removed: ['draft']
    As a last resort, delete "list" from ltrl.lock.json.`,
    ])
  })

  it.each([
    ['a moved bit', [byPosition(['a', 'b']), byPosition(['c', 'a', 'b'])], 'flags: [\'a\', \'b\', \'c\']'],
    ['a removal that moves a bit', [byPosition(['a', 'b']), byPosition(['b'])], 'removed: [\'a\'], flags: [null, \'b\']'],
    ['a reused bit', [byPosition(['a', 'b']), byPosition(['a', 'c'], { removed: ['b'] })], 'flags: [\'a\', null, \'c\']'],
    ['dropped flags', [byPosition(['a', 'b']), stored(['a', 'b'])], 'flags: [\'a\', \'b\']'],
    ['a list no longer stored', [stored(['a']), ['a']], '{ $data: [...], stored: true }'],
    ['a list that is gone', [stored(['a']), undefined], 'no source gives that list any more'],
    ['a change of type', [stored([1]), stored(['1'])], 'has strings as codes, but the stored ones are numbers'],
    ['a removed code that returns', [stored(['b'], { removed: ['a'] }), stored(['a', 'b'])], 'retired code "a" (removed)'],
    ['a renamed code that returns', [stored(['b'], { renamed }), stored(['a', 'b'])], 'retired code "a" (renamed to "b")'],
    ['a dropped rename', [stored(['b'], { renamed }), stored(['b'])], 'renamed: [{ from: \'a\', to: \'b\' }]'],
  ])('is stopped: %s', (_, history, text) => {
    expect(messagesAfter(...history)).toEqual([expect.stringContaining(text)])
  })

  it.each([
    ['a reorder with no flags', [stored(['a', 'b']), stored(['b', 'a', 'c'])]],
    ['a rename back', [stored(['a']), stored(['b'], { renamed }), stored(['a'], { renamed: [{ from: 'b', to: 'a' }] })]],
    ['forgetting a recorded removal', [stored(['a', 'b']), stored(['b'], { removed: ['a'] }), stored(['b'])]],
    ['a new union', [{ $data: { a: 1, b: 4 }, flags: 'value' }, { $data: { no: 0, a: 1, b: 4, all: 5 }, flags: 'value' }]],
  ])('is not: %s', (_, history) => {
    expect(messagesAfter(...history)).toEqual([])
  })
})

it.each([
  [{ version: 2, literals: {} }, 'has format 2, but this nuxt-ltrl reads format 1. Update nuxt-ltrl.'],
  [[], 'has no `version` or `literals`'],
  [{ version: 1, literals: { a: { type: 'string', codes: [{ code: 'a', bit: 3 }] } } }, 'entry for "a" is damaged'],
])('refuses a lock that it can\'t read: %j', (json, message) => {
  expect(() => toLock(json)).toThrow(message)
})

it('reads each recorded code a fixed number of times, however long the list', () => {
  function readsPerCode(length) {
    let reads = 0
    const codes = Array.from({ length }, (_, index) => `c${index}`)
    const count = code => new Proxy({ code }, { get: (recorded, field) => (reads++, recorded[field]) })
    const lock = new Map([['list', { type: 'string', codes: codes.map(count) }]])
    const { breaks } = checkLock(modelOf({ list: stored(codes.map(code => `${code}x`)) }).literals, lock)
    expect(breaks).toHaveLength(1)
    return reads / length
  }
  expect(readsPerCode(50_000)).toBeLessThanOrEqual(readsPerCode(500))
})

describe('random histories', () => {
  // Powers of two, so that `flags: 'value'` is possible. Each member has an identity that the module never sees.
  const CODES = [1, 2, 4, 8, 16, 32, 64]
  const edit = fc.record({
    type: fc.constantFrom('add', 'add', 'reorder', 'rename', 'rename', 'remove', 'flags', 'forget'),
    at: fc.nat(20),
    code: fc.constantFrom(...CODES),
    declares: fc.boolean(),
    flags: fc.constantFrom(undefined, 'position', 'value', 'array'),
  })

  function applyEdit({ members, settings }, { type, at, code, declares, flags }, id) {
    const member = members[at % members.length]
    const others = members.filter(each => each !== member)
    const isFree = members.every(each => each.code !== code)
    const add = (name, item) => declares ? { ...settings, [name]: [...settings[name] ?? [], item] } : settings
    const without = name => Object.fromEntries(Object.entries(settings).filter(([each]) => each !== name))

    if (type === 'add' && isFree) return { members: members.toSpliced(at % 4, 0, { id, code }), settings }
    if (type === 'reorder') return { members: [...others, member], settings }
    if (type === 'remove' && others.length) return { members: others, settings: add('removed', member.code) }
    if (type === 'forget') return { members, settings: without(declares ? 'renamed' : 'removed') }
    if (type === 'rename' && isFree) {
      const renamed = members.map(each => each === member ? { ...member, code } : each)
      return { members: renamed, settings: add('renamed', { from: member.code, to: code }) }
    }
    if (type !== 'flags') return { members, settings }
    const order = flags === 'array' ? members.map(each => each.code).reverse() : flags
    return { members, settings: order ? { ...settings, flags: order } : without('flags') }
  }

  const toEntry = ({ members, settings }) => ({ ...settings, $data: members.map(member => member.code) })

  function decode(read) {
    try {
      return [...read()].sort()
    }
    catch {
      return 'throws'
    }
  }

  it('never change what an earlier row means, and every printed fix passes', () => {
    const counts = { passed: 0, stopped: 0, fixes: 0, bitSets: 0 }
    const start = fc.constantFrom({ stored: true }, { stored: true, flags: 'position' }, { stored: true, flags: 'value' })

    fc.assert(fc.property(start, fc.array(edit, { minLength: 5, maxLength: 25 }), (settings, edits) => {
      let state = { members: [{ id: 'a', code: 2 }, { id: 'b', code: 1 }], settings }
      let { lockText } = build(toEntry(state))
      const rows = []
      const declaredRemoved = new Set()

      edits.forEach((step, id) => {
        const list = ltrl(toEntry(state))
        for (const member of state.members) {
          rows.push({ ids: [member.id], read: now => [now.parse(member.code)] })
          if (!state.settings.flags) continue
          const members = [...new Set([member, state.members[0]])]
          const { bits } = ltrlFlags(list).of(...members.map(each => each.code))
          rows.push({ ids: members.map(each => each.id), read: now => ltrlFlags(now).from(bits) })
          counts.bitSets++
        }

        let next = applyEdit(state, step, id)
        let result = build(toEntry(next), lockText)
        if (result.messages.length) {
          counts.stopped++
          const fixed = result.messages.flatMap(message => withPrintedFixes(toEntry(next), message))
          for (const entry of fixed) expect(build(entry, lockText).messages).toEqual([])
          counts.fixes += fixed.length
          // A fix about bits alone can't misstate what the user did, so the history goes on with it.
          if (!fixed.length || !result.messages[0].includes('To keep what is stored')) return
          const { $data: _, ...fixedSettings } = fixed[0]
          next = { ...next, settings: fixedSettings }
          result = build(fixed[0], lockText)
        }

        counts.passed++
        for (const member of state.members.filter(each => next.settings.removed?.includes(each.code))) declaredRemoved.add(member.id)
        state = next
        lockText = result.lockText
        const now = ltrl(toEntry(state))
        for (const { ids, read } of rows) {
          const codes = ids.map(each => state.members.find(member => member.id === each)?.code)
          const decoded = decode(() => read(now))
          if (ids.some(each => declaredRemoved.has(each))) expect(decoded).toBe('throws')
          else expect(decoded).toEqual(codes.sort())
        }
      })
    }), { seed: 20261218, numRuns: 400 })
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(500)
  })
})
