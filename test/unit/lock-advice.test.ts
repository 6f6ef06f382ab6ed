// Each line of advice says when it is right.
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ltrl } from '../../src/runtime/index.ts'
import { build, byPosition, byValue, messagesAfter, printedFixes, resultAfter, stored, withoutLines } from '../support/lock.ts'
import { runs } from '../support/runs.ts'

const linesAfter = (...history) => messagesAfter(...history)[0].split('\n    ').slice(1)
const plans = labels => stored(Object.entries(labels).map(([id, label]) => ({ id: Number(id), label })))
const renamed = [{ from: 2, to: 5 }]
const union = byValue({ R: 1, W: 2, Edit: 3 })
const NEVER_3 = 'If rows hold bits, and never 3 as a code'

it('a label that passes to a new option gets a line for each history', () => {
  expect(linesAfter(plans({ 2: 'Pro' }), plans({ 2: 'Pro (legacy)', 3: 'Pro' }))).toEqual([
    'If "Pro" is still the member that rows hold as 2, and "Pro (legacy)" is a new member, write these codes out: "Pro (legacy)" = 3, Pro = 2',
    'If "Pro" is now called "Pro (legacy)", delete "Pro" from the "names" in ltrl.lock.json.',
    'If all rows that held 2 were migrated, delete the line of 2 from ltrl.lock.json.',
  ])
})

it.each([
  ['both codes of a rename', [stored(['admin', 'editor', 'viewer']), stored(['owner', 'admin', 'viewer'])], 'If "editor" is now called "owner": renamed: [{ from: \'editor\', to: \'owner\' }]'],
  ['both numbers of one', [plans({ 2: 'Pro' }), plans({ 3: 'Pro' })], 'If the member that had 2 now has 3: renamed'],
  ['a rename with a blank', [stored(['a', 'b']), stored(['b'])], 'If "a" is now called something else: renamed'],
  ['the rename that a removal comes with', [stored({ A: 'a', B: 'b' }), stored({ A: 'x' })], 'If "a" is now called "x", and no row holds "b" any more: renamed'],
  ['the members whose bits are put back', [byPosition(['a', 'b']), byPosition(['b', 'a'])], 'If "a", "b" are still the members that rows hold as bit 1, bit 2: flags'],
  ['the bit of a removed code', [byPosition(['a', 'b']), byPosition(['a'])], 'If no row holds "b" or the bit 2 any more: removed'],
  ['the member that took a removed bit', [byPosition(['a', 'b']), byPosition(['a', 'c'], { removed: ['b'] })], 'If "c" is a new member: flags'],
  ['the old owners, where the codes must be looked up', [stored({ A: 0 }), stored({ B: 0, C: 0 })], 'If rows still hold 0 for what was "A", give each member'],
  ['a retired code that is taken', [stored(['b'], { removed: ['a'] }), stored(['a', 'b'])], 'If another member than before has "a", give it a code'],
  ['the code that a removed one is renamed to', [stored([2], { removed: [3] }), stored([2], { renamed: [{ from: 3, to: 2 }] })], 'If 3 is back with its old meaning, as 2, delete'],
  ['a rename that was recorded by a slip', [stored([5, 6], { renamed }), stored([5, 6], { renamed: [{ from: 2, to: 6 }] })], 'If no commit has ever renamed 2 to 5, restore'],
  ['an older code of a migrated member', [stored({ Sent: 5 }, { renamed }), stored({ Void: 5, Sent: 6 }, { renamed })], 'If all rows that held 2, 5 were migrated, delete the line of 5 '],
  ['the code that a migrated member takes over', [stored({ Paid: 1, Sent: 2 }), stored({ Sent: 1 })], 'If all rows that held 1, 2 were migrated, delete the lines of 1, 2 '],
  ['both halves of a rewording', [plans({ 1: 'Draft', 2: 'Paid' }), plans({ 1: 'Paid', 2: 'Settled' })], 'If "Draft" is now called "Paid", "Paid" is now called "Settled", delete "Paid" from'],
  ['the member that a rename pushes off', [stored({ Paid: 5, Sent: 2 }), stored({ Sent: 5 }, { renamed })], 'If "Paid" is now called "Sent", delete "Sent" from'],
  ['what a union that grows stands for', [union, byValue({ R: 1, W: 2, X: 4, Edit: 7 })], `${NEVER_3}, and "Edit" is meant as "R" + "W" + "X", delete`],
  ['a union that becomes a flag', [union, byValue({ R: 1, W: 2, Edit: 4 })], `${NEVER_3}, and "Edit" is meant as a new flag that no row has yet, delete`],
  ['a member that counts on to a union', [union, byValue({ R: 1, W: 2, Edit: 3, Admin: 3 })], `${NEVER_3}, and "Edit" is meant as "R" + "W", and "Admin" is meant as "R" + "W", delete`],
  ['that union, for a free code', [union, byValue({ R: 1, W: 2, Edit: 3, Admin: 3 })], 'If rows still hold 3 for what was "Edit", give each member'],
  ['new members, which get a code each', [stored({ A: 0, B: 1 }), stored({ A: 0, B: 1, C: 1, D: 2, E: 2 })], 'If "C", "D", "E" are new members, write these codes out: C = 3, D = 2, E = 4'],
])('a condition names %s', (_, history, start) => {
  expect(linesAfter(...history).map(line => line.slice(0, start.length))).toContain(start)
})

it('an entry that rows may hold bits of is not deleted for lack of codes', () => {
  expect(linesAfter(byValue({ Read: 1, Write: 2, Admin: 4 }), byPosition(['admin', 'read', 'write']))).toEqual([
    'If rows hold only bits, and `flags` now gives each member its old one (1 for "Read", 2 for "Write", 4 for "Admin"), delete "list" from ltrl.lock.json.',
    'If no row holds a code or a bit that `list` had, or all such rows were migrated, delete "list" from ltrl.lock.json.',
  ])
})

describe('an older code of a member', () => {
  const draftTo = to => ({ renamed: [{ from: 'draft', to }] })
  const history = [stored({ A: 'draft', B: 'paid' }), stored({ A: 'open', B: 'paid' }, draftTo('open'))]
  const fixesAfter = edited => printedFixes(messagesAfter(...history, edited)[0])

  it.each([
    ['a second rename replaces the first', stored({ A: 'pending', B: 'paid' }, { renamed: [{ from: 'open', to: 'pending' }] }), 'pending'],
    ['the code changes and `renamed` goes', stored({ A: 'pending', B: 'paid' }), 'pending'],
    ['its rename gets another end', stored({ A: 'open', B: 'paid' }, draftTo('paid')), 'open'],
  ])('is paired with today\'s code when %s', (_, edited, code) => {
    const [first, ...others] = fixesAfter(edited)
    const fixed = { ...edited, ...first.settings }
    expect(first.condition).toContain(`"draft" is now called "${code}"`)
    expect([messagesAfter(...history, fixed), ltrl(fixed).parse('draft')]).toEqual([[], code])
    for (const { condition } of others) expect(condition).toContain('no row holds "draft"')
  })

  it('is dropped with its member only if no row holds it', () => {
    expect(fixesAfter(stored({ B: 'paid' }, { removed: ['open'] }))).toEqual([
      { condition: 'If no row holds "draft" any more', settings: { removed: ['open', 'draft'] } },
    ])
  })

  it('is put right beside a rename with a blank', () => {
    const [{ settings }] = fixesAfter(stored({ A: 'open', C: 'done' }, draftTo('done')))
    expect(settings.renamed).toEqual([{ from: 'draft', to: 'open' }, { from: 'paid', to: '<new code>' }])
  })
})

it('a setting for a JSON file is JSON', () => {
  const { lockText } = build(byPosition(['a', 'b', 'c']))
  const [message] = build(byPosition(['b', 'a', 'd']), lockText, 'ltrl/list.json').messages
  expect(JSON.parse(`{${/called "d".*?: (.*)/.exec(message)[1]}}`)).toEqual({ renamed: [{ from: 'c', to: 'd' }], flags: ['a', 'b', 'd'] })
})

it('a mistake in `renamed` leaves a code with no bit a way out, and is named next', () => {
  const first = { $data: ['a'], flags: ['a'] }
  const edited = { $data: ['a', 'b'], flags: ['a'], renamed: [{ from: 'x', to: 'y' }] }
  expect(linesAfter(first, edited)).toEqual(['If "b" is a new member: flags: [\'a\', \'b\']'])
  expect(messagesAfter(first, { ...edited, flags: ['a', 'b'] })).toEqual([expect.stringContaining('"y", which leads to no code')])
})

it('every stop has a way out, each starts with a fact, and one that drops a bit from the lock names it', () => {
  const code = fc.constantFrom(1, 2, 3, 4, 8)
  const members = fc.uniqueArray(fc.tuple(fc.constantFrom('A', 'B', 'C', 'D'), code), { minLength: 1, selector: ([name]) => name })
  const list = fc.record({
    $data: fc.oneof(members.map(Object.fromEntries), members.map(all => all.map(([, each]) => each)), fc.constant(['a'])),
    stored: fc.constant(true),
    flags: fc.oneof(fc.constantFrom('position', 'value'), fc.uniqueArray(code, { minLength: 1 })),
    renamed: fc.array(fc.record({ from: code, to: code }).map(each => ({ ...each })), { maxLength: 2 }),
    removed: fc.array(code, { maxLength: 1 }),
  }, { requiredKeys: ['$data'], noNullPrototype: true })
  let stops = 0

  fc.assert(fc.property(fc.array(list, { minLength: 12, maxLength: 12 }), (history) => {
    let lock
    for (const version of history) {
      const { messages, lockText } = build(version, lock)
      for (const message of messages.filter(each => each.includes('do one of these'))) {
        const lines = message.split('\n    ').slice(1)
        expect(lines, message).not.toEqual([])
        for (const line of lines) expect(line).toMatch(/^If [^,:]*["`\d]|^If rows hold (only )?bits, and .*["\d]/)
        const withBits = JSON.parse(lock).literals.list.codes.filter(each => each.bit !== undefined).map(each => `${JSON.stringify(each.code)}`)
        const dropsBit = line => /delete "list"/.test(line) ? withBits.length : /lines? of (.*) from/.exec(line)?.[1].split(', ').some(each => withBits.includes(each))
        for (const line of lines.filter(dropsBit)) expect(line.split('delete')[0]).toContain('bit')
        stops++
      }
      lock = lockText
    }
  }), runs(20261224, 1000))
  expect(stops).toBeGreaterThan(3000)
})

describe('a code that passes to another member while no name moves', () => {
  const keyed = stored({ free: { id: 2, label: 'Free' }, pro: { id: 1, label: 'Pro' } }, { code: 'id' })

  it('is told for each code that has a new name, and for no other', () => {
    expect(resultAfter(stored({ Draft: 0, Paid: 1, Sent: 2, Posted: 2 }), stored({ Draft: 0, Cancelled: 1, Sent: 2, New: 3 }))).toMatchObject({
      messages: [],
      rewordings: [`In \`list\`, 1 was "Paid" and is now "Cancelled", in stored rows too.
    If "Cancelled" is another member than "Paid", restore ltrl.lock.json from version control, and give it a new code.`],
    })
  })

  it.each([
    ['a swap in which both are reworded', 2, plans({ 1: 'Free', 2: 'Pro' }), plans({ 1: 'Paid', 2: 'Gratis' })],
    ['a swap while options become an object', 2, plans({ 1: 'Free', 2: 'Pro' }), keyed],
    ['a chain of renames in a tuple', 0, stored(['admin', 'editor']), stored(['owner', 'admin'], { removed: ['editor'] })],
    ['a swap that drops the labels', 0, plans({ 1: 'Free', 2: 'Pro' }), stored([{ id: 2, n: 'Free' }, { id: 1, n: 'Pro' }])],
  ])('passes after %s, with %i warnings', (_, count, ...history) => {
    const { messages, rewordings } = resultAfter(...history)
    expect([messages, rewordings.length]).toEqual([[], count])
  })

  it('passes a format 1 lock with none', () => {
    const lockText = JSON.stringify({ version: 1, literals: { list: { type: 'number', codes: [{ code: 1 }, { code: 2 }] } } })
    expect(build(keyed, lockText)).toMatchObject({ messages: [], rewordings: [] })
  })
})

it('a long code is printed whole', () => {
  const [before, after] = ['document', 'template'].map(end => `application/vnd.openxmlformats-officedocument.wordprocessingml.${end}`)
  expect(messagesAfter(stored([before]), stored([after]))[0]).toContain(`If "${before}" is now called "${after}"`)
})

it('where one lost code is renamed and another removed, a line says to use both settings', () => {
  const [message] = messagesAfter(stored(['a', 'b', 'c']), stored(['a', 'x']))
  expect(message).toContain('If some of "b", "c" now have another code, and no row holds the others, put each one that has a new code in `renamed`, and each of the others in `removed`.')
  expect(messagesAfter(stored(['a', 'b', 'c']), stored(['a', 'x'], { renamed: [{ from: 'b', to: 'x' }], removed: ['c'] }))).toEqual([])
  expect(messagesAfter(stored(['a', 'b']), stored(['a', 'x']))[0]).not.toContain('some of')
})

it('a code that is back, and still in `renamed`, is not offered `flags` that would leave it without a bit', () => {
  const settings = { flags: ['a', 'old'], renamed: [{ from: 'old', to: 'b' }, { from: 'b', to: 'c' }], removed: ['c'] }
  const { lockText } = resultAfter(stored(['a', 'old'], { flags: ['a', 'old'] }), stored(['a'], settings))
  const [message] = build(stored(['a', 'b'], settings), withoutLines(lockText, ['b'])).messages
  expect(message.split('\n    ').slice(1)).toEqual(['If "b" is a new member, take "b" out of `renamed` and `removed`, and run the command again.'])
})
