enum Level { Low, High }

export const samples = {
  foo: 'an example string',
  flag: false,
  bar: ['primary', 'secondary', 'darkRed'],
  steps: [0, 7, 7, -1.5],
  baz: { a: 'A', inProgress: 'B', again: 'A' },
  qux: [{ key: 1, label: 'One' }, { key: 2, label: 'Two' }],
  plans: [
    { id: 'free', price: 0, tags: ['new'], icon: null },
    { id: 'proPlus', price: 9, tags: [], icon: 'star', disabled: true },
    { id: 'old', price: 9, tags: [], icon: null, deprecated: true },
  ],
  fruit: { LIME: { label: 'Lime' }, FIG: { label: 'Fig' } },

  locales: { $data: [{ iso: 'en', name: 'English' }, { iso: 'fr', name: 'Français' }], code: 'iso', label: 'name' },
  menu: {
    $data: [{ to: '/', label: 'Home' }, { to: '/inbox', label: 'Inbox', badge: 4 }],
    code: 'to',
    optional: ['badge'],
  },
  day: { $data: { Sunday: { value: 0, label: 'Sun' }, Monday: { value: 1, label: 'Mon' } }, code: 'value' },
  groups: { $data: [{ id: 1, name: 'Admin' }], label: 'name' },
  basket: {
    $data: { Apple: { colour: 'red' }, Lemon: { colour: 'yellow', label: 'Citron', sour: true } },
    optional: true,
  },
  tags: { $data: ['USD', 'de-DE', 'iOS'], label: false },
  units: { $data: { kWh: 1, toString: 2 }, label: false },
  upload: { $data: { maxMb: 5, types: ['png', 'jpg'] }, kind: 'constant' },
  grid: { $data: [[1, 2], [3]], kind: 'constant' },
  level: Level,
  rights: {
    $data: ['share', 'edit', 'read'],
    flags: ['read', null, 'write', 'share'],
    renamed: [{ from: 'modify', to: 'write' }, { from: 'write', to: 'edit' }, { from: 'wipe', to: 'purge' }],
    removed: ['purge'],
  },
  access: { $data: { none: 0, read: 1, write: 4, admin: 8, all: 13 }, flags: 'value' },
  tiers: { $data: [{ id: 1, label: 'Low' }, { id: 2, label: 'High' }], flags: 'position', renamed: [{ from: 9, to: 2 }] },
  state: { $data: { Open: 'open', Shut: 'shut' }, renamed: [{ from: 'draft', to: 'open' }, { from: 'Shut', to: 'open' }] },
  cover: {
    $data: [{ key: 0, label: 'None', deprecated: true }, { key: 1, label: 'Basic' }, { key: 2, label: 'Gold', deprecated: true }],
    renamed: [{ from: 9, to: 0 }],
  },
  answer: [{ value: true, label: 'Yes' }, { value: false, label: 'No' }],
} as const
