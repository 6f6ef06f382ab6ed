import { createApp, nuxtConfig } from '../../test/support/app.ts'
import { asFiles, countries, regions } from '../../test/support/lists.ts'
import { ratio, takeTurns, timeTypecheck } from './measure.ts'

const KINDS = [
  { make: rows => rows[0].label, use: 'useNuxtConstant', codeOf: name => `typeof ${name}`, read: name => name },
  { make: rows => rows.map(row => row.key), use: 'useNuxtTuple', codeOf: name => `typeof ${name}[number]`, read: name => `${name}[0]` },
  { make: rows => Object.fromEntries(rows.map(row => [row.key, row.label])), use: 'useNuxtEnum', codeOf: name => `typeof ${name}[keyof typeof ${name}]`, read: name => `Object.values(${name})[0]` },
  { make: rows => rows, use: 'useNuxtCongruent', codeOf: name => `typeof ${name}[number]['key']`, read: name => `${name}[0].key` },
]

const LITERALS = [
  ...Array.from({ length: 200 }, (_, index) => ({ name: `list${index}`, ...KINDS[index % 4], rows: countries.slice(index, index + 8) })),
  { name: 'regions', ...KINDS[3], rows: regions },
]

/** Twenty components, which between them type a prop with every literal and read a code from it. */
function components(typeOf, codeOf, extra) {
  return Object.fromEntries(Array.from({ length: 20 }, (_, index) => {
    const own = LITERALS.filter((_, position) => position % 20 === index)
    return [`app/components/Part${index}.vue`, `<script setup lang="ts">
      defineProps<{ ${own.map(literal => `p${literal.name}?: ${typeOf(literal)}`).join(', ')} }>()
      ${own.map(literal => `const v${literal.name}: (${typeOf(literal)}) | undefined = ${codeOf(literal)}`).join('\n')}
      ${index ? '' : extra}
    </script><template><p>{{ [${own.map(({ name }) => `v${name} === p${name}`)}] }}</p></template>`]
  }))
}

export default async function typecheck() {
  const data = Object.fromEntries(LITERALS.map(({ name, make, rows }) => [name, make(rows)]))
  const apps = [
    createApp('bench-types-hand', {
      files: {
        'nuxt.config.ts': nuxtConfig(''),
        'app/utils/lists.ts': Object.entries(data).map(([name, value]) => `export const ${name} = ${JSON.stringify(value)} as const`).join('\n'),
        ...components(({ name, codeOf }) => codeOf(name), ({ name, read }) => read(name), 'regions.map(({ key, label }) => ({ value: key, label })); regions.find(({ key }) => key === \'AD-02\')?.label'),
      },
    }),
    createApp('bench-types-ltrl', {
      files: {
        'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\']'),
        ...asFiles(data),
        ...components(({ name }) => `LtrlCodeOf<'${name}'>`, ({ name, use }) => `${use}('${name}').tryParse('')`, 'useNuxtCongruent(\'regions\').options(); useNuxtCongruent(\'regions\').resolve(\'AD-02\').label'),
      },
    }),
  ]
  for (const app of apps) await app.nuxt('prepare')
  const [byHand, generated] = await takeTurns(5, apps.map(app => () => timeTypecheck(app)))
  return [
    ['`vue-tsc`, 200 literals and the 5,000 list', 'Time', 'Ratio'],
    ['Hand-written `as const`', `${(byHand / 1000).toFixed(1)} s`, ratio(byHand, byHand)],
    ['nuxt-ltrl', `${(generated / 1000).toFixed(1)} s`, ratio(generated, byHand, 1.2)],
  ]
}
