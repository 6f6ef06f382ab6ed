import { describe, expect, it } from 'vitest'
import { toLock } from '../../src/storage/format.ts'
import { checkLock } from '../../src/storage/index.ts'
import { build, byPosition, byValue, messagesAfter, printedFixes, stored, withoutLines } from '../support/lock.ts'
import { modelOf } from '../support/model.ts'

const options = labels => Object.entries(labels).map(([key, label]) => ({ key, label }))

it('records codes, their type, bits and names, one code a line, and no order', () => {
  const first = build(byPosition(options({ z: 'Z', old: 'O', x: 'X' })))
  const renamed = [{ from: 'old', to: 'new' }]
  expect(build(byPosition(options({ z: 'Z', new: 'O' }), { renamed, removed: ['x'] }), first.lockText).lockText).toBe(`{
  "version": 2,
  "literals": {
    "list": {
      "type": "string",
      "codes": [
        { "code": "new", "bit": 2, "names": ["O"] },
        { "code": "old", "renamedTo": "new" },
        { "code": "x", "bit": 4, "removed": true },
        { "code": "z", "bit": 1, "names": ["Z"] }
      ]
    }
  }
}
`)
  expect(build(stored(['b', 'é', 'Z'])).lockText).toBe(build(stored(['é', 'Z', 'b'])).lockText)
})

it.each([
  ['a tuple', stored([7, 7]), ['7']],
  ['an enum', stored({ b: 7, a: 7 }), ['a', 'b']],
  ['keyed options', stored({ week: { value: 7, label: 'W' } }, { code: 'value' }), ['week']],
  ['options', stored([{ id: 7, title: 'Week' }], { label: 'title' }), ['Week']],
  ['options with no label', stored([{ id: 7 }]), undefined],
])('names the owner of a code in %s', (_, list, names) => {
  expect(JSON.parse(build(list).lockText).literals.list.codes).toEqual([{ code: 7, names }])
})

describe('an edit that would change what is stored', () => {
  const renamed = [{ from: 'a', to: 'b' }]
  const ranked = [{ id: 1, rank: 2, label: 'Low' }, { id: 2, rank: 1, label: 'Very high' }]

  it('names the code and prints each way out', () => {
    expect(messagesAfter(stored(['draft', 'paid']), stored(['open', 'paid']))).toEqual([
      `\`list\` no longer has the stored code "draft". Undo the edit, or do one of these.
    If "draft" is now called "open": renamed: [{ from: 'draft', to: 'open' }]
    If no row holds "draft" any more: removed: ['draft']
    If no commit has ever had "draft", and no row holds "draft", restore ltrl.lock.json from the last commit.`,
    ])
  })

  it('names a member that changed its code, and both codes', () => {
    expect(messagesAfter(stored({ Draft: 0, Paid: 1 }), stored({ Draft: 0, Cancelled: 1, Paid: 2 }))).toEqual([
      `\`list\` changes the stored code of "Paid" from 1 to 2. Undo the edit, or do one of these.
    If "Paid" is still the member that rows hold as 1, and "Cancelled" is a new member, write these codes out: Cancelled = 2, Paid = 1
    If "Paid" is now called "Cancelled", delete "Paid" from the "names" in ltrl.lock.json.
    If all rows that held 1 were migrated, delete the line of 1 from ltrl.lock.json.`,
    ])
  })

  it.each([
    ['a moved bit', [byPosition(['a', 'b']), byPosition(['c', 'a', 'b'])], 'flags: [\'a\', \'b\', \'c\']'],
    ['a removal that moves a bit', [byPosition(['a', 'b']), byPosition(['b'])], 'removed: [\'a\'], flags: [null, \'b\']'],
    ['a reused bit', [byPosition(['a', 'b']), byPosition(['a', 'c'], { removed: ['b'] })], 'flags: [\'a\', null, \'c\']'],
    ['a code with no bit, after a removal', [byPosition(['a', 'b']), { $data: ['a', 'c'], flags: ['a'], removed: ['b'] }], 'flags: [\'a\', null, \'c\']'],
    ['dropped flags', [byPosition(['a', 'b']), stored(['a', 'b'])], 'flags: [\'a\', \'b\']'],
    ['a union that gets a bit of its own', [byValue({ R: 1, W: 2, All: 3 }), byPosition({ R: 1, W: 2, All: 3 })], 'moves the stored bit of 3 (bit 3)'],
    ['a zero that gets a bit', [byValue({ R: 1, None: 0 }), byPosition({ R: 1, None: 0 })], 'moves the stored bit of 0 (bit 0)'],
    ['a flag that returns behind a new one', [byPosition(['a', 'b']), byPosition(['a'], { removed: ['b'] }), byPosition(['a', 'c', 'b'])], 'its old bit too: flags: [\'a\', \'b\', \'c\']'],
    ['a removal that takes an older name along', [stored(['a', 'c']), stored(['b', 'c'], { renamed }), stored(['c'], { renamed })], 'If no row holds "a", "b" any more: removed: [\'b\']'],
    ['an alias that becomes a union', [byValue({ R: 1, All: 1 }), byValue({ R: 1, W: 2, All: 3 })], 'If "All" (bit 1) is now called "R", delete "All" from'],
    ['a flag that is pushed onto a union', [byValue({ R: 1, W: 2 }), byValue({ R: 1, E: 2, W: 3 })], 'give each member its code from ltrl.lock.json'],
    ['a list no longer stored', [stored(['a']), ['a']], '{ $data: [...], stored: true }'],
    ['a list that is gone', [stored(['a']), undefined], 'no source gives that list any more'],
    ['a change of type', [stored([1]), stored(['1'])], 'has strings as codes, but the stored ones are numbers'],
    ['a removed code that returns', [stored(['b'], { removed: ['a'] }), stored(['a', 'b'])], 'retired code "a" (removed)'],
    ['a renamed code that returns', [stored(['b'], { renamed }), stored(['a', 'b'])], 'retired code "a" (renamed to "b")'],
    ['a rename that gets another end', [stored(['b', 'c'], { renamed }), stored(['b', 'c'], { renamed: [{ from: 'a', to: 'c' }] })], 'reads the retired code "a" (renamed to "b") as "c".'],
    ['a dropped rename', [stored(['b'], { renamed }), stored(['b'])], 'renamed: [{ from: \'a\', to: \'b\' }]'],
    ['swapped values', [byValue({ Read: 1, Admin: 2 }), byValue({ Admin: 1, Read: 2 })], 'out: Admin = 2, Read = 1\n'],
    ['swapped ids', [stored(options({ a: 'A', b: 'B' })), stored(options({ b: 'A', a: 'B' }))], 'out: A = \'a\', B = \'b\'\n'],
    ['another code field', [stored(ranked), stored(ranked, { code: 'rank' })], 'out: Low = 1, "Very high" = 2\n'],
    ['a tuple that becomes a crossed enum', [stored(['a', 'b']), stored({ a: 'b', b: 'a' })], 'out: a = \'a\', b = \'b\'\n'],
    ['a member that counts on after a swap', [stored({ A: 0, B: 1, C: 2 }), stored({ B: 0, A: 1, C: 2 })], 'out: B = 1, A = 0, C = 2\n'],
    ['an insertion beside a rewording', [stored({ A: 0, B: 1, C: 2 }), stored({ A: 0, New: 1, Bee: 2, C: 3 })], 'give each member its code from ltrl.lock.json, and a new one a code that is not in there, such as 4.'],
    ['a rename onto a dropped member', [stored({ A: 0, B: 1 }), stored({ B: 0 }, { renamed: [{ from: 1, to: 0 }] })], 'out: B = 1\n'],
    ['keys that are the codes, and shift under the labels', [stored({ 1: { label: 'Paid' } }), stored({ 1: { label: 'Void' }, 2: { label: 'Paid' } })], 'Paid = \'1\''],
    ['two flags joined', [byPosition(['a', 'b']), byPosition(['b'], { renamed })], 'moves the stored bit of "b" (bit 2). Undo the edit, or do one of these.\n    If all rows that held "b" or the bit 2 were migrated'],
    ['an alias that leaves', [stored({ A: 1, B: 1 }), stored({ A: 1, B: 2 })], '"B" from 1 to 2'],
  ])('is stopped: %s', (_, history, text) => {
    expect(messagesAfter(...history)).toEqual([expect.stringContaining(text)])
  })

  it.each([
    ['a reorder with no flags', [stored(['a', 'b']), stored(['b', 'a', 'c'])]],
    ['a rename back', [stored(['a']), stored(['b'], { renamed }), stored(['a'], { renamed: [{ from: 'b', to: 'a' }] })]],
    ['forgetting a recorded removal', [stored(['a', 'b']), stored(['b'], { removed: ['a'] }), stored(['b'])]],
    ['a new union', [byValue({ a: 1, b: 4 }), byValue({ no: 0, a: 1, b: 4, all: 5 })]],
    ['a rewording', [stored({ Draft: 0 }), stored({ Open: 0 })]],
    ['a new code with two names', [stored({ Draft: 0 }), stored({ Draft: 0, Paid: 1, Settled: 1 })]],
    ['an alias that is dropped', [stored({ Draft: 0, Open: 0 }), stored({ Open: 0 })]],
    ['a label that two share for a while', [{ a: 'X' }, { a: 'X', b: 'X' }, { a: 'Y', b: 'X' }].map(each => stored(options(each)))],
    ['two members joined', [stored({ A: 'a', B: 'b' }), stored({ B: 'b' }, { renamed })]],
    ['a removed member\'s name on a new code', [stored({ A: 0, B: 1 }), stored({ A: 0 }, { removed: [1] }), stored({ A: 0, B: 2 })]],
  ])('is not: %s', (_, history) => {
    expect(messagesAfter(...history)).toEqual([])
  })

  it('passes once the moved name is deleted from the lock', () => {
    const { lockText } = build(stored({ Draft: 0, Paid: 1 }))
    expect(build(stored({ Draft: 0, Sent: 1, Paid: 2 }), lockText.replace('"Paid"', '')).messages).toEqual([])
  })
})

describe('a lost code', () => {
  const renamesAfter = (...history) => printedFixes(messagesAfter(...history)[0]).map(fix => fix.settings.renamed)[0]

  it.each([
    ['by name', stored(options({ active: 'On', banned: 'Off' })), stored(options({ inactive: 'Off', enabled: 'On' })), ['enabled', 'inactive']],
    ['as the only one', byPosition(['active', 'banned']), byPosition(['active', 'inactive']), ['inactive']],
    ['never where a swap could hide', stored([{ id: 1 }, { id: 2 }]), stored([{ id: 3 }, { id: 1 }]), ['<new code>']],
    ['never by a bit', byPosition(['active', 'banned']), byPosition(['inactive', 'enabled']), ['<new code>', '<new code>']],
    ['never by spelling', stored(['active', 'banned']), stored(['actives', 'banning']), ['<new code>', '<new code>']],
    ['never beside an insertion', byPosition(['read', 'write']), byPosition(['read', 'comment', 'edit']), ['<new code>']],
    ['never with a code that was there', stored(['a', 'b']), stored(['b']), ['<new code>']],
    ['never with a code whose name is another\'s', stored({ A: 1, B: 2 }), stored({ B: 3 }), ['<new code>', 3]],
  ])('is paired %s', (_, before, after, targets) => {
    expect(renamesAfter(before, after).map(({ to }) => to)).toEqual(targets)
  })

  it('has a blank that does not build', () => {
    const history = [stored(['a', 'b']), stored(['b'])]
    expect(messagesAfter(history[0], { ...history[1], renamed: renamesAfter(...history) })).toEqual([expect.stringContaining('"a"')])
  })

  it('gets no rename after a renumbering', () => {
    const [message] = messagesAfter(stored({ Draft: 0, Paid: 1 }), stored({ Draft: 1, Paid: 2 }))
    expect([printedFixes(message), message]).toEqual([[], expect.stringContaining('out: Draft = 0, Paid = 1\n')])
  })
})

describe('a second member on a stored code', () => {
  const advised = { Draft: 0, Cancelled: 2, Paid: 1 }

  it('stops, and is offered a free code', () => {
    expect(messagesAfter(stored(advised), stored({ ...advised, Refunded: 2 }))).toEqual([
      `\`list\` gives several members the stored code 2 ("Cancelled", "Refunded"). Undo the edit, or do one of these.
    If "Refunded" is a new member, write these codes out: Refunded = 3
    If "Refunded" is another name for "Cancelled", add it to the "names" of 2 in ltrl.lock.json.`,
    ])
  })

  it.each([
    ['text', [stored({ Paid: 'paid' }), stored({ Paid: 'paid', Refunded: 'paid' })], 'out: Refunded = \'Refunded\'\n'],
    ['a bit', [byValue({ None: 0, R: 1, W: 2 }), byValue({ None: 0, R: 1, W: 2, X: 2 })], 'out: X = 4\n'],
    ['a bit beside a union', [byValue({ R: 1, W: 2, All: 3 }), byValue({ R: 1, W: 2, All: 3, X: 2 })], 'not in there, such as 4.'],
    ['past a removed code', [stored({ A: 0 }, { removed: [1] }), stored({ A: 0, B: 0 })], 'out: B = 2\n'],
    ['beside a rewording', [stored({ A: 0 }), stored({ B: 0, C: 0 })], 'not in there, such as 1.'],
    ['through a rename', [stored({ A: 0 }), stored({ A: 5, B: 5 }, { renamed: [{ from: 0, to: 5 }] })], 'out: B = 6\n'],
  ])('with %s', (_, history, text) => {
    expect(messagesAfter(...history)).toEqual([expect.stringContaining(text)])
  })

  it.each([['has the name', '"Draft", "Open"'], ['has no names', '']])('passes when the lock %s', (_, names) => {
    const { lockText } = build(stored({ Draft: 0 }))
    expect(build(stored({ Draft: 0, Open: 0 }), lockText.replace('"Draft"', names))).toMatchObject({ messages: [], changed: [] })
  })
})

describe('advice on bits', () => {
  const rights = (...ids) => ids.map(id => ({ id, label: `Right ${id}` }))
  const fixesAfter = (...history) => printedFixes(messagesAfter(...history)[0]).map(fix => fix.settings)

  it('keeps bits by position so', () => {
    expect(fixesAfter(byPosition(rights(1, 2)), byPosition(rights(3, 1, 2)))).toEqual([{ flags: [1, 2, 3] }])
  })

  it.each([
    ['a renumbered flag', byValue({ Read: 1, Write: 2 }), byValue({ Read: 1, Write: 4, All: 5 }, { renamed: [{ from: 2, to: 4 }] })],
    ['dropped flags', byValue({ Read: 1, Write: 2 }), stored({ Read: 1, Write: 2, All: 3 })],
    ['a change to bits by value', byPosition(rights(1, 2, 3)), byValue(rights(1, 2, 3))],
  ])('prints no setting, and calls nothing a union, for %s', (_, ...history) => {
    expect([fixesAfter(...history), messagesAfter(...history)[0]]).toEqual([[], expect.not.stringContaining('If rows hold bits')])
  })
})

describe('deleting one line', () => {
  const all = byValue({ R: 1, W: 2, All: 3 })
  const grown = { R: 1, W: 2, X: 4, All: 7 }

  it.each([
    ['a union that grows', [all], byValue(grown), 3],
    ['a union that shrinks', [byValue(grown)], byValue({ ...grown, All: 3 }), 7],
    ['a union that goes', [all], byValue({ R: 1, W: 2 }), 3],
    ['a union that hands on its value', [all], byValue({ ...grown, Edit: 3 }), 3],
    ['a union on a removed value', [byValue(grown, { removed: [3] })], byValue({ ...grown, Edit: 3 }), 3],
    ['two members that were joined, and part again', [stored(['a', 'b']), stored(['b'], { renamed: [{ from: 'a', to: 'b' }] })], stored(['a', 'b']), 'a'],
    ['a removed code that returns', [stored(['a', 'paid']), stored(['a'], { removed: ['paid'] })], stored(['a', 'paid']), 'paid'],
  ])('is offered, with no setting, and is enough for %s', (_, history, edited, code) => {
    const lockText = history.reduce((text, list) => build(list, text).lockText, undefined)
    const [message] = build(edited, lockText).messages
    expect([printedFixes(message), message.includes('codes out'), message]).toEqual([[], false, expect.stringContaining(`delete the line of ${JSON.stringify(code)} from`)])
    expect(build(edited, withoutLines(lockText, [code])).messages).toEqual([])
  })

  it('leaves the value free', () => {
    const { lockText } = build(byValue(grown), withoutLines(build(all).lockText, [3]))
    expect(build(byValue({ ...grown, Edit: 3 }), lockText).messages).toEqual([])
  })

  it('is not the only way: a union may still lose its name and be removed', () => {
    expect(build(byValue(grown, { removed: [3] }), build(all).lockText.replace('"All"', '')).messages).toEqual([])
  })
})

it.each([
  ['left in', { renamed: [{ from: 'draft', to: 'open' }] }],
  ['deleted', {}],
])('a rename can be taken back, with the old setting %s', (_, settings) => {
  const history = [stored(['draft', 'paid']), stored(['open', 'paid'], { renamed: [{ from: 'draft', to: 'open' }] })]
  const [message] = messagesAfter(...history, stored(['draft', 'paid'], settings))
  expect(printedFixes(message)[0].settings).toEqual({ renamed: [{ from: 'open', to: 'draft' }] })
  expect(messagesAfter(...history, stored(['draft', 'paid'], printedFixes(message)[0].settings))).toEqual([])
})

it.each([
  ['flags', { flags: ['a', 'b'] }],
  ['renamed', { stored: true, renamed: [{ from: 'older', to: 'a' }] }],
])('says to keep `removed` while `%s` names the code', (_, settings) => {
  const list = { $data: ['b'], ...settings }
  expect(messagesAfter({ ...list, $data: ['a', 'b'] }, { ...list, removed: ['a'] }, list))
    .toEqual(['`list` still names the removed "a" in `renamed` or `flags`. Keep this beside it: removed: [\'a\']'])
})

it('says to write null for a code in `flags` that nothing knows', () => {
  expect(messagesAfter({ $data: ['b'], flags: ['a', 'b'] }))
    .toEqual([expect.stringContaining('`list.flags[0]` is "a", which is not a code. If it was removed, write null in its place')])
})

it('offers to rename the entry of a list that has a new key', () => {
  const { lock } = toLock(JSON.parse(build(stored(['a'])).lockText))
  const { breaks } = checkLock(modelOf({ other: stored(['z']), status: stored(['a']) }).literals, lock)
  expect(breaks.map(each => each.message)).toEqual([expect.stringContaining('If `list` is now called `status`, change "list" to "status" in ltrl.lock.json')])
})

it('holds a union in a format 1 lock to its bits, and finds nothing to record but names', () => {
  const codes = [{ code: 1, bit: 1 }, { code: 2, bit: 2 }, { code: 3 }]
  const lockText = JSON.stringify({ version: 1, literals: { list: { type: 'number', codes } } })
  expect(build(byValue({ R: 1, W: 2, All: 3 }), lockText)).toMatchObject({ messages: [], changed: [] })
  expect(build(byPosition({ R: 1, W: 2, All: 3 }), lockText).messages).toEqual([expect.stringContaining('bit of 3 (bit 3)')])
})

const lockOf = (...codes) => ({ version: 2, literals: { a: { type: 'string', codes } } })

it.each([
  [{ version: 3, literals: {} }, 'has format 3, but this nuxt-ltrl reads format 2. Update nuxt-ltrl.'],
  [[], 'has no `version` or `literals`'],
  [lockOf({ code: 'a', bit: 3 }), 'entry for "a" is damaged'],
  [lockOf({ code: 'a', names: 'A' }), 'entry for "a" is damaged'],
  [lockOf({ code: 'a', bit: 4 }, { code: 'b', bit: 4 }), 'has the bit 4 twice, as after a merge. Whichever way you merge, fetch'],
  [lockOf({ code: 'a' }, { code: 'a' }), 'has the code "a" twice'],
])('refuses a lock that it can\'t read: %j', (json, message) => {
  expect(() => toLock(json)).toThrow(message)
})

it('reads each recorded code a fixed number of times, however long the list', () => {
  function readsPerCode(length) {
    let reads = 0
    const codes = Array.from({ length }, (_, index) => `c${index}`)
    const count = code => new Proxy({ code, names: [code] }, { get: (recorded, field) => (reads++, recorded[field]) })
    const lock = new Map([['list', { type: 'string', codes: codes.map(count) }]])
    const { breaks } = checkLock(modelOf({ list: stored(codes.map(code => `${code}x`)) }).literals, lock)
    expect(breaks).toHaveLength(1)
    return Math.round(reads / length)
  }
  expect(readsPerCode(50_000)).toBeLessThanOrEqual(readsPerCode(500))
})
