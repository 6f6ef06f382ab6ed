import { defineLtrlConfig } from 'nuxt-ltrl/config'

enum Level { Low, High }

export default defineLtrlConfig({
  status: {
    $data: [{ key: 'open', label: 'Open' }, { key: 'paid', label: 'Paid', disabled: true }],
    stored: true,
    renamed: [{ from: 'new', to: 'draft' }, { from: 'draft', to: 'open' }],
    removed: ['void'],
  },
  level: { $data: Level, stored: true },
  rights: { $data: ['share', 'read'], flags: ['read', null, 'share'] },
  access: { $data: { none: 0, read: 1, write: 4, all: 5 }, flags: 'value' },
  day: { $data: { sunday: { value: 0, label: 'Sun' }, monday: { value: 1, label: 'Mon' } }, code: 'value', flags: 'position' },
  menu: { $data: [{ to: '/', label: 'nav.home' }, { to: '/inbox', label: 'Inbox', badge: 4 }], code: 'to', optional: ['badge'] },
  answer: { $data: [{ value: true, label: 'Yes' }, { value: false, label: 'No' }], stored: true },
  currency: { $data: ['USD', 'EUR'], label: false },
  upload: { $data: { maxMb: 5, types: ['png'] }, kind: 'constant' },
  region: base => ({ $data: base, code: 'iso', label: 'name', stored: true }),
})
