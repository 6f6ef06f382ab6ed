import { Buffer } from 'node:buffer'
import { createApp, DELIVERIES, nuxtConfig } from '../support/app.ts'
import { asFiles, countries, regions } from '../support/lists.ts'
import { ratio, takeTurns, timed } from './measure.ts'

const REQUESTS = 50

async function start(name, settings, short, long, lists = {}) {
  const app = createApp(`bench-render-${name}`, {
    files: {
      ...asFiles(lists),
      'nuxt.config.ts': nuxtConfig(settings),
      'app/pages/index.vue': `<template><p v-for="item in ${short}" :key="item">{{ item }}</p></template>`,
      'app/pages/long.vue': `<template><p>{{ ${long} }}</p></template>`,
    },
  })
  await app.nuxt('build')
  return app.start()
}

export default async function render() {
  await using servers = new AsyncDisposableStack()
  const subjects = [['Without the module', servers.use(await start('plain', '', '[\'a\', \'b\']', '1'))]]
  for (const delivery of DELIVERIES) {
    const settings = `modules: ['nuxt-ltrl'], ltrl: { bar: ['a', 'b'] }, ltrlOptions: { delivery: '${delivery}' }`
    subjects.push([`\`${delivery}\``, servers.use(await start(delivery, settings, 'useNuxtTuple(\'bar\')', 'useNuxtCongruent(\'regions\').size', { countries, regions }))])
  }

  const get = ({ url }) => fetch(url).then(response => response.text())
  const batches = subjects.map(([, server]) => () => timed(async () => {
    for (let request = 0; request < REQUESTS; request++) await get(server)
  }))
  await takeTurns(20, batches)
  const times = await takeTurns(61, batches)
  const pages = await Promise.all(subjects.map(([, server]) => get(server)))
  return [
    ['A page that uses neither the 250 nor the 5,000 list', 'HTML bytes', 'Render time'],
    ...subjects.map(([name], index) => [name, Buffer.byteLength(pages[index]), ratio(times[index], times[0])]),
  ]
}
