import { Buffer } from 'node:buffer'
import { createApp, DELIVERIES, nuxtConfig } from '../../test/support/app.ts'
import { asFiles, countries, regions } from '../../test/support/lists.ts'
import { median, ratio, takeTurns, timed } from './measure.ts'

// Processes of one build differ by several percent, and take thousands of requests to reach full speed.
const PROCESSES = 3
const WARM_ROUNDS = 100
const ROUNDS = 61

async function build(name, settings, short, long, lists = {}) {
  const app = createApp(`bench-render-${name}`, {
    files: {
      ...asFiles(lists),
      'nuxt.config.ts': nuxtConfig(settings),
      'app/pages/index.vue': `<template><p v-for="item in ${short}" :key="item">{{ item }}</p></template>`,
      'app/pages/long.vue': `<template><p>{{ ${long} }}</p></template>`,
    },
  })
  await app.nuxt('build')
  return app
}

export default async function render() {
  const subjects = [{ name: 'Without the module', requests: 50, app: await build('plain', '', '[\'a\', \'b\']', '1') }]
  for (const delivery of DELIVERIES) {
    const settings = `modules: ['nuxt-ltrl'], ltrl: { bar: ['a', 'b'] }, ltrlOptions: { delivery: '${delivery}' }`
    const app = await build(delivery, settings, 'useNuxtTuple(\'bar\')', 'useNuxtCongruent(\'regions\').size', { countries, regions })
    subjects.push({ name: `\`${delivery}\``, requests: delivery === 'bundle' ? 50 : 3, app })
  }

  const byDefault = 'modules: [\'nuxt-ltrl\'], ltrl: { bar: [\'a\', \'b\'] }'
  const withCountries = await build('countries', byDefault, 'useNuxtTuple(\'bar\')', 'useNuxtCongruent(\'countries\').size', { countries })
  subjects.push({ name: '`runtimeConfig`, with only the countries', requests: 25, app: withCountries })

  await using servers = new AsyncDisposableStack()
  const batches = []
  for (const subject of subjects) {
    for (let copy = 0; copy < PROCESSES; copy++) {
      const { url } = servers.use(await subject.app.start())
      const get = () => fetch(url).then(response => response.text())
      subject.bytes = Buffer.byteLength(await get())
      batches.push(async () => await timed(async () => {
        for (let request = 0; request < subject.requests; request++) await get()
      }) / subject.requests)
    }
  }
  await takeTurns(WARM_ROUNDS, batches)
  const times = await takeTurns(ROUNDS, batches)
  const timesOf = index => times.slice(index * PROCESSES, (index + 1) * PROCESSES).toSorted((a, b) => a - b)
  const base = median(timesOf(0))
  return [
    ['A page that uses neither the 250 nor the 5,000 list', 'HTML bytes', 'Render time', 'Each process'],
    ...subjects.map(({ name, bytes }, index) => [name, bytes, ratio(median(timesOf(index)), base, name === '`bundle`' ? 1.05 : undefined), timesOf(index).map(time => ratio(time, base)).join(', ')]),
  ]
}
