// Random histories of one list. Each member has an identity that the module never sees.
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { ltrl, ltrlFlags } from '../../src/runtime/index.ts'
import { build, printedFixes, withoutLines } from '../support/lock.ts'
import { runs } from '../support/runs.ts'

// Powers of two, so that `flags: 'value'` is possible.
const CODES = [1, 2, 4, 8, 16, 32]

const KINDS = {
  tuple: { nameOf: member => `${member.code}`, write: members => ({ $data: members.map(each => each.code) }) },
  enum: { nameOf: member => member.name, write: members => ({ $data: Object.fromEntries(members.map(each => [each.name, each.code])) }) },
  keyed: {
    nameOf: member => member.name,
    write: (members, field) => ({ $data: Object.fromEntries(members.map(each => [each.name, fieldsOf(each, field)])), code: field }),
  },
  labelled: {
    nameOf: member => member.name,
    write: (members, field) => ({ $data: members.map(each => ({ ...fieldsOf(each, field), label: each.name })), code: field }),
  },
  bare: { nameOf: () => undefined, write: (members, field) => ({ $data: members.map(each => fieldsOf(each, field)), code: field }) },
}

const otherField = field => field === 'id' ? 'rank' : 'id'
const fieldsOf = ({ code, spare }, field) => ({ [field]: code, [otherField(field)]: spare })
const toEntry = state => ({ ...KINDS[state.kind].write([...state.members, ...unionsOf(state)], state.field), ...state.settings })
const nameIn = (state, id) => state.members.filter(each => each.id === id).map(KINDS[state.kind].nameOf)[0]
const codeIn = (state, id) => state.members.find(each => each.id === id)?.code

/** A union follows its parts, as `All = Read | Write` does. Rows hold its bits, and never its code. */
function unionsOf({ members, unions }) {
  const withCodes = unions.map(({ name, parts }) => {
    const code = members.filter(({ id }) => parts?.includes(id) ?? true).reduce((bits, each) => Number(BigInt(bits) | BigInt(each.code)), 0)
    return { name, code, spare: code }
  })
  return withCodes.filter(({ code }, at) => ![...members, ...withCodes.slice(0, at)].some(each => each.code === code))
}

function declare(state, name, item, isDeclared) {
  return isDeclared ? { ...state.settings, [name]: [...state.settings[name] ?? [], item] } : state.settings
}

const change = (state, member, fields) => state.members.map(each => each === member ? { ...each, ...fields } : each)

/** Each gives the parts of the state that it changes. `fresh` is a code that no version has had. */
const EDITS = {
  append: (state, { fresh, word }) => ({ members: [...state.members, { id: word, name: word, code: fresh, spare: fresh }] }),
  // As in a TypeScript enum: the codes stay where they are, and the members shift under them.
  insert(state, { fresh, word, at }) {
    const codes = [...state.members.map(each => each.code), fresh]
    const members = state.members.toSpliced(at, 0, { id: word, name: word, spare: fresh })
    return { members: members.map((each, index) => ({ ...each, code: codes[index] })) }
  },
  // As in a TypeScript enum too: a new member takes the code after the last one's, whoever has it.
  countOn: ({ members }, { fresh, word }) => ({ kind: 'enum', members: [...members, { id: word, name: word, code: members.at(-1).code * 2, spare: fresh }] }),
  union: ({ unions, settings }, { word, member, other, isDeclared }) =>
    settings.flags === 'value' ? { unions: [...unions, { name: word, parts: isDeclared ? [member.id, other.id] : undefined }] } : {},
  dropUnion: ({ unions }) => ({ unions: unions.slice(1) }),
  comeBack: ({ members, left }) => left && !members.some(each => each.id === left.id || each.code === left.code) ? { members: [...members, left] } : {},
  renameBack(state) {
    const { from, to } = state.settings.renamed?.at(-1) ?? {}
    return state.members.some(each => each.code === from) ? {} : { members: change(state, state.members.find(each => each.code === to), { code: from }) }
  },
  cut: (state, { at }) => ({ members: state.members.toSpliced(at, 1).map((each, index) => ({ ...each, code: state.members[index].code })) }),
  remove: (state, { member, isDeclared }) => ({
    members: state.members.filter(each => each !== member),
    left: member,
    settings: declare(state, 'removed', member.code, isDeclared),
  }),
  rename: (state, { member, fresh, isDeclared }) => ({
    members: change(state, member, { code: fresh }),
    settings: declare(state, 'renamed', { from: member.code, to: fresh }, isDeclared),
  }),
  renumber: (state, { member, anyCode }) => state.members.some(each => each.code === anyCode) ? {} : { members: change(state, member, { code: anyCode }) },
  swap: ({ members }, { member, other }) => ({
    members: members.map(each => each === member ? { ...each, code: other.code } : each === other ? { ...each, code: member.code } : each),
  }),
  reword: (state, { member, word }) => ({ members: change(state, member, { name: word }) }),
  reorder: ({ members }, { member }) => ({ members: [...members.filter(each => each !== member), member] }),
  kind: (_, { kind }) => ({ kind }),
  field: ({ members, field }) => ({ field: otherField(field), members: members.map(each => ({ ...each, code: each.spare, spare: each.code })) }),
  flags: ({ members, settings: { flags: _, ...rest } }, { flags }) => ({
    settings: { ...rest, ...flags && { flags: flags === 'array' ? members.map(each => each.code).reverse() : flags } },
  }),
  forget: ({ settings: { renamed, removed, ...rest } }, { isDeclared }) => ({ settings: { ...rest, ...isDeclared ? renamed && { renamed } : removed && { removed } } }),
}

const edit = fc.record({
  type: fc.constantFrom('append', 'rename', 'rename', 'renameBack', 'remove', 'comeBack', 'reword', 'union', ...Object.keys(EDITS)),
  pick: fc.nat(20),
  pickOther: fc.nat(20),
  anyCode: fc.constantFrom(...CODES),
  isDeclared: fc.boolean(),
  kind: fc.constantFrom(...Object.keys(KINDS)),
  flags: fc.constantFrom(undefined, 'position', 'value', 'array'),
})

const hasRepeats = members => new Set(members.map(each => each.code)).size < members.length

/** Whether the edit leaves every recorded code and bit alone, or says what became of it. */
function isHarmless({ type, isDeclared }, { settings: { flags }, unions, members }, hasRemovals) {
  if (unions.length || hasRepeats(members)) return false
  if (type === 'reword' || type === 'kind') return true
  if (type === 'append') return !Array.isArray(flags) && !(flags === 'position' && hasRemovals)
  if (type === 'rename') return isDeclared && flags !== 'value'
  return (type === 'reorder' || (type === 'remove' && isDeclared)) && flags !== 'position'
}

/**
 * The limit that docs/guide/lock.md gives. A recorded code has passed to another member, and no name went with either
 * of the two, so the edit reads just like a rewording. Such an edit is counted, and undone.
 */
function looksLikeRewording(before, after) {
  const keptName = id => ['tuple', 'bare'].every(kind => before.kind !== kind && after.kind !== kind)
    && nameIn(before, id) !== undefined && nameIn(before, id) === nameIn(after, id)
  return before.members.some(({ id, code }) => {
    const newOwner = after.members.find(each => each.code === ltrl(withoutFlags(after)).tryParse(code))
    return newOwner && newOwner.id !== id && !keptName(id) && !keptName(newOwner.id)
  })
}

/** The list with its renames, when they are valid. */
function withoutFlags(state) {
  const plain = toEntry({ ...state, settings: { stored: true } })
  const { flags: _, ...settings } = state.settings
  return build({ ...plain, ...settings }).messages.length ? plain : { ...plain, ...settings }
}

function attempt(read) {
  try {
    return [...read()].sort()
  }
  catch {
    return 'throws'
  }
}

it('no run that passes changes what an earlier row means, and harmless edits pass', () => {
  const counts = { passed: 0, harmless: 0, stopped: 0, bySetting: 0, byCodes: 0, bitSets: 0, untold: 0, secondOwners: 0, unionLines: 0, returns: 0, renamesBack: 0, byBothSettings: 0, undone: 0 }
  const start = fc.record({
    kind: fc.constantFrom(...Object.keys(KINDS)),
    settings: fc.constantFrom({ stored: true }, { stored: true, flags: 'position' }, { stored: true, flags: 'value' }),
  })

  fc.assert(fc.property(start, fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { minLength: 5, maxLength: 12 }), (first, commits) => {
    const members = ['A', 'B', 'C'].map((id, index) => ({ id, name: id, code: CODES[index], spare: CODES[(index + 1) % 3] }))
    let state = { ...first, field: 'id', members, unions: [] }
    let { lockText } = build(toEntry(state))
    let highest = CODES.at(-1)
    let rows = []
    /** Who has had each code, in a version that passed. */
    const owners = new Map()
    const declaredRemoved = new Set()

    function writeRows() {
      for (const member of state.members) {
        owners.set(member.code, member.id)
        rows.push({ ids: [member.id], read: now => [now.parse(member.code)] })
        if (!state.settings.flags) continue
        const held = [...new Set([member, state.members[0]])]
        const { bits } = ltrlFlags(ltrl(toEntry(state))).of(...held.map(each => each.code))
        rows.push({ ids: held.map(each => each.id), isBits: true, read: now => ltrlFlags(now).from(bits) })
        counts.bitSets++
      }
    }

    function applyEdit(before, step) {
      const at = step.pick % before.members.length
      const other = before.members[step.pickOther % before.members.length]
      highest = Math.max(highest, ...before.members.map(each => each.code)) * 2
      const changed = EDITS[step.type](before, { ...step, at, member: before.members[at], other, fresh: highest, word: `N${highest}` })
      return changed.members?.length === 0 ? before : { ...before, ...changed }
    }

    /** Whether the settings say what really happened to each recorded code. */
    function isTruthful(next, { renamed = [], removed = [] }) {
      const follow = code => renamed.filter(({ from }) => from === code).map(({ to }) => to)[0] ?? code
      const last = code => renamed.reduce(follow, code)
      return renamed.every(({ to }) => to !== '<new code>') && [...owners].every(([code, id]) => {
        if (removed.includes(last(code))) return codeIn(next, id) === undefined
        return last(code) === code || last(code) === codeIn(next, id)
      })
    }

    /** A pair rests on a name, or on being the only one. One that rests on a name is never wrong. */
    function expectEvidence(next, { renamed = [] }) {
      const isNew = ({ from, to }) => to !== '<new code>' && state.members.some(each => each.code === from)
        && !next.settings.renamed?.some(each => each.from === from && each.to === to)
      for (const { from, to } of renamed.filter(isNew)) {
        const oldOwner = owners.get(from)
        // The new code may be a union's, which has no identity, or be shared, which the next run names.
        const newOwners = next.members.filter(each => each.code === to).map(each => each.id)
        const isNamed = id => !/^\d|^undefined/.test(`${nameIn(state, id)}`) && nameIn(state, id) === nameIn(next, id)
        // Two members that share a new code leave just that code to choose.
        const newCodes = new Set(next.members.filter(each => !owners.has(each.code) && !isNamed(each.id)).map(each => each.code))
        if (isNamed(oldOwner) || newOwners.some(isNamed)) expect(newOwners).toContain(oldOwner)
        else expect(newCodes.size - (next.settings.renamed?.length ?? 0)).toBeLessThanOrEqual(1)
      }
    }

    /** Follows the advice that fits what was done, as many times as it takes. */
    function followAdvice(next, lock, tries = 4) {
      const { messages, lockText: nextLock } = build(toEntry(next), lock)
      if (!messages.length) return { next, nextLock }
      if (!tries) return

      const [, condition, lines] = /(If rows hold bits|is back with its old meaning).*delete the lines? of ([\d, ]+) from/.exec(messages[0]) ?? []
      const codes = lines?.split(', ').map(Number)
      const isUnions = condition === 'If rows hold bits'
      if (isUnions) expect(codes.filter(code => owners.has(code))).toEqual([])
      if (isUnions || codes?.every(code => codeIn(next, owners.get(code)) === code)) {
        counts[isUnions ? 'unionLines' : 'returns']++
        const { removed, ...others } = next.settings
        const settings = { ...others, ...removed && { removed: removed.filter(code => !codes.includes(code)) } }
        return followAdvice({ ...next, settings }, withoutLines(lock, codes), tries - 1)
      }

      const written = /write these codes out: (.*)/.exec(messages[0])?.[1].split(', ').map(each => each.split(' = '))
      if (written) {
        const codeOf = member => written.find(([name]) => name === nameIn(next, member.id))?.[1]
        for (const member of next.members.filter(each => codeOf(each) > 0 && owners.has(Number(codeOf(each))))) {
          if (!looksLikeRewording(state, next)) expect(owners.get(Number(codeOf(member)))).toBe(member.id)
        }
        counts.byCodes++
        // A free code such as 5 is swapped for a power of two, as all are here.
        const asBit = code => Number.isInteger(Math.log2(code)) ? code : highest *= 2
        return followAdvice({ ...next, members: next.members.map(each => ({ ...each, code: asBit(Number(codeOf(each) ?? each.code)) })) }, lock, tries - 1)
      }

      const fixes = printedFixes(messages[0]).map(fix => ({ ...next.settings, ...fix.settings }))
      for (const settings of fixes) {
        const hasBlank = settings.renamed?.some(({ to }) => to === '<new code>') ?? false
        const [problem = ''] = build(toEntry({ ...next, settings }), lock).messages
        // A limit that docs/guide/lock.md gives: a line about bits leaves a setting that was wrong already for the next run.
        const isAboutBits = settings.renamed === next.settings.renamed && settings.removed === next.settings.removed
        const wasWrongAlready = isAboutBits && /^`list\.(?:renamed|removed)\[/.test(problem) && build(toEntry(next)).messages.includes(problem)
        if (!problem.includes('several members') && !wasWrongAlready) expect(problem !== '', problem).toBe(hasBlank)
        expect(settings.flags === 'value').toBe(next.settings.flags === 'value')
        if (!looksLikeRewording(state, next)) expectEvidence(next, settings)
      }
      const newCodeOf = code => codeIn(next, owners.get(code))
      const fillBlanks = fix => fix.renamed ? { ...fix, renamed: fix.renamed.map(({ from, to }) => ({ from, to: to === '<new code>' ? newCodeOf(from) ?? to : to })) } : fix
      const settings = fixes.map(fillBlanks).find(each => isTruthful(next, each))
      if (settings) counts.bySetting++

      const lost = !settings && /If some of ([\d, ]+) now have/.exec(messages[0])?.[1].split(', ').map(Number)
      if (lost) {
        counts.byBothSettings++
        const { renamed = [], removed = [] } = next.settings
        const renames = lost.filter(newCodeOf).map(from => ({ from, to: newCodeOf(from) }))
        const both = {
          renamed: [...renamed.filter(({ from }) => !lost.includes(from)), ...renames],
          removed: [...removed.filter(code => !lost.includes(code)), ...lost.filter(code => !newCodeOf(code))],
        }
        return followAdvice({ ...next, settings: { ...next.settings, ...both } }, lock, tries - 1)
      }
      // Lost codes always have a true line, unless they are bits: a new code is then a new bit, and the edit must be undone.
      // Without `flags`, bits that all equal their codes count as such.
      const withBits = JSON.parse(lock).literals.list.codes.filter(each => each.bit !== undefined)
      const areBits = next.settings.flags ? next.settings.flags === 'value' : withBits.length > 0 && withBits.every(each => each.bit === each.code)
      const isJustLoss = /^`list` no longer has the stored code [\d, ]+\. Undo/.test(messages[0]) && !areBits
      const hasRightSettings = () => isTruthful(next, next.settings) && !build(toEntry(next)).messages.length
      if (isJustLoss && hasRightSettings() && !looksLikeRewording(state, next)) expect(settings, messages[0]).toBeDefined()
      if (settings && /retired code \d+ \(renamed/.test(messages[0])) counts.renamesBack++
      return settings && followAdvice({ ...next, settings }, lock, tries - 1)
    }

    for (const steps of commits) {
      writeRows()
      const edited = steps.reduce(applyEdit, state)
      const { messages } = build(toEntry(edited), lockText)
      counts[messages.length ? 'stopped' : 'passed']++
      // A removed union has no identity here, but under `flags: 'position'` it had a bit of its own.
      const hasRemovals = declaredRemoved.size > 0 || JSON.parse(lockText).literals.list.codes.some(each => each.removed)
      if (steps.every(step => isHarmless(step, state, hasRemovals))) {
        counts.harmless++
        expect(messages, JSON.stringify([toEntry(state), toEntry(edited)])).toEqual([])
      }

      const { next, nextLock } = followAdvice(edited, lockText) ?? {}
      if (messages[0]?.includes('several members')) counts.secondOwners++
      if (!next) counts.undone++
      if (!next || !isTruthful(next, next.settings)) continue
      // A code that is new, or whose options had no names, may start with two. To a tuple, a repeated item is one member.
      if (hasRepeats(next.members)) {
        const recorded = JSON.parse(lockText).literals.list.codes.filter(each => each.names).map(each => each.code)
        if (next.kind !== 'tuple') expect(hasRepeats(next.members.filter(each => recorded.includes(each.code)))).toBe(false)
        continue
      }
      if (looksLikeRewording(state, next)) {
        counts.untold++
        continue
      }

      // A member that is back was removed because no row held it.
      for (const { id } of next.members.filter(each => declaredRemoved.delete(each.id))) rows = rows.filter(row => !row.ids.includes(id))
      for (const id of owners.values()) {
        if (codeIn(next, id) === undefined) declaredRemoved.add(id)
      }
      state = next
      lockText = nextLock
      const now = ltrl(toEntry(state))
      for (const { ids, isBits, read } of rows) {
        const expected = ids.some(id => declaredRemoved.has(id)) ? 'throws' : ids.map(id => codeIn(state, id)).sort()
        // A limit that docs/guide/lock.md gives: `flags` may go once no row holds a bit, and bits are then not guarded.
        if (isBits && !state.settings.flags && expected === 'throws') continue
        expect(attempt(() => read(now)), JSON.stringify(toEntry(state))).toEqual(expected)
      }
    }
  }), runs(20261218, 800))
  expect(Math.min(...Object.values(counts)), JSON.stringify(counts)).toBeGreaterThan(20)
})
