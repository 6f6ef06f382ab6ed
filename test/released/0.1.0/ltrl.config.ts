import { defineLtrlConfig } from 'nuxt-ltrl/config'

export default defineLtrlConfig({
  open: false,
  currency: ['USD', 'de-DE', 'iOS'],
  rights: ['read', 'write', 'write', 'share'],
  role: { reader: 'READER', IN_CHIEF: 'CHIEF' },
  byValue: { read: 1, write: 4, admin: 8 },
  byPosition: { none: 0, read: 1, write: 2, run: 4 },
  plan: [
    { key: 1, label: 'Monthly', icon: null },
    { key: 12, label: '4K Yearly', icon: 'star', disabled: true },
    { key: 0, label: 'Template', icon: null, deprecated: true },
  ],
  group: [{ id: 1, name: 'Admin' }, { id: 2, name: 'Guest' }],
  day: { Sunday: { value: 0, label: 'Sun' }, Monday: { value: 1, label: 'Mon' } },
  // These use the words of later settings, and are an enum and keyed options.
  dollarEnum: { $data: 'a', code: 'b', kind: 'constant' },
  dollarOptions: { $data: { size: 1 }, label: { size: 2 } },
})
