// The rows of docs/guide/migrating.md, against the tools that install.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { ltrl, ltrlMirror } from 'nuxt-ltrl/core'
import { expect, it } from 'vitest'
import { root } from '../support/app.ts'

const requireExtra = createRequire(join(root, 'extras/'))

it('an enum-plus list keeps its codes, labels and look-ups', () => {
  const $data = { Sunday: { value: 0, label: 'Sun', off: true }, Monday: { value: 1, label: 'Mon', off: false } }
  const week = requireExtra('enum-plus').Enum($data)
  const list = ltrl({ $data, code: 'value' })

  expect(list.codes).toEqual([...week.values])
  expect(list.options()).toMatchObject(week.toList())
  expect([list.get(1).label, list.get(1).key, list.get(99)]).toEqual([week.label(1), week.key(1), week.findBy('value', 99)])
  expect(list.findBy('off', false).value).toBe(week.findBy('off', false).value)
  expect([list.evalKey(0), list.evalKey(9)]).toEqual([week.has(0), week.has(9)])
  expect([list.evalKey('Sunday'), week.has('Sunday')]).toEqual([false, true])
})

it('ltrlMirror gives what keykey does', () => {
  expect(ltrlMirror(['A', 'B'])).toEqual(requireExtra('keykey')('A', 'B'))
})
