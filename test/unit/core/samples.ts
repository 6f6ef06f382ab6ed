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
} as const
