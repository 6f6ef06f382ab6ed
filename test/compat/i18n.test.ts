import { hash } from 'node:crypto'
import { join } from 'pathe'
import { describe, expect, it } from 'vitest'
import { createApp, nuxtConfig } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'
import { examplesIn, filesShownIn } from '../support/docs.ts'
import { plain } from '../support/process.ts'

function i18nApp(name, { ltrl, messages, i18n = {}, files = {} }) {
  const locales = Object.keys(messages).map(code => ({ code, file: `${code}.json` }))
  const options = { defaultLocale: 'en', strategy: 'no_prefix', detectBrowserLanguage: false, locales, ...i18n }
  return createApp(`i18n-${name}`, {
    extras: true,
    files: {
      'nuxt.config.ts': nuxtConfig(`modules: ['nuxt-ltrl', '@nuxtjs/i18n'], i18n: ${JSON.stringify(options)}`),
      'ltrl.config.json': JSON.stringify(ltrl),
      ...Object.fromEntries(locales.map(({ code, file }) => [`i18n/locales/${file}`, JSON.stringify(messages[code])])),
      ...files,
    },
  })
}

const HEIGHT = '5\'11"'
const PRO = { key: 'pro', label: 'Pro', price: 10, disabled: false, hint: 'Hint', note: null, tags: ['a'], limit: { seats: 1, unit: 'seat' } }
const plan = (fields = {}) => ({ plan: { pro: fields } })

const MESSAGES = {
  'en': { 'word': 'Word', 'ltrl': { status: { paid: 'Paid', linked: '@:word!' } }, 'ltrl.status.flat': 'Flat', 'ltrl.size.m.label': 'Medium' },
  'de': { 'ltrl': { status: { paid: 'Bezahlt' } }, 'ltrl.size.m.label': 'Mittel', 'ltrl.size.m.hint': 'Passt' },
  'de-CH': { word: 'Wörtli', ltrl: plan({ label: 'Profi', price: 12, disabled: true, hint: 'Tipp', tags: ['x', 'y', null], limit: { unit: 'Sitz' } }) },
  'fr': { word: 'Mot', ltrl: { status: { paid: 'Payé', linked: '@:word ?', flat: 'un | plusieurs' }, odd: { 'v1.0': 'Un', [HEIGHT]: '180 cm' } } },
  'es': { word: 'Palabra', ltrl: { status: { paid: 'Pagado', linked: '¡@.upper:word' }, odd: { v1: { 0: 'Uno' } } } },
  'pt': { ltrl: plan({ label: null, price: '12', disabled: 'false', hint: null, note: 'Nota', tags: 'x', limit: 3, value: 'other' }) },
  'pt-BR': {},
  'gl': {},
}

const PAGE = `<script setup>
const { $i18n } = useNuxtApp()
const [status, odd, plan, size] = ['status', 'odd', 'plan', 'size'].map(useLtrlLabels)
const { locale } = useRoute().query
await Promise.all(${JSON.stringify(Object.keys(MESSAGES))}.map($i18n.loadLocaleMessages))
await $i18n.setLocale(locale ?? 'en')
const shown = computed(() => JSON.stringify({
  label: LtrlStatus.map(status.label),
  t: LtrlStatus.map(code => $i18n.t('ltrl.status.' + code)),
  odd: LtrlOdd.map(odd.label),
  row: plan.options()[0],
  size: size.row('m'),
}))
</script>
<template><pre>{{ shown }}</pre><button @click="$i18n.setLocale('gl')">gl</button></template>`

describe.each([false, true])('with legacy: %s', (legacy) => {
  it('a label is what t() gives, and a row keeps its types', async () => {
    const fallbackLocale = { 'de-CH': ['fr'], 'pt': ['es'], 'gl': ['pt'], 'default': ['en'] }
    const app = i18nApp(`legacy-${legacy}`, {
      ltrl: { status: ['paid', 'linked', 'flat'], odd: { $data: ['v1.0', HEIGHT], label: false }, plan: [PRO], size: [{ key: 'm', hint: 'Fits' }] },
      messages: MESSAGES,
      i18n: { bundle: { compositionOnly: !legacy } },
      files: { 'i18n/i18n.config.ts': `export default ${JSON.stringify({ legacy, fallbackLocale })}`, 'app/app.vue': PAGE },
    })
    await app.nuxt('build')
    await using server = await app.start()
    await using tab = await openPage(server.url)
    const read = async () => JSON.parse(await tab.page.innerText('pre'))
    const shown = {}
    for (const locale of Object.keys(MESSAGES)) {
      await tab.page.goto(`${server.url}/?locale=${locale}`)
      await hydrated(tab.page)
      shown[locale] = await read()
      expect(shown[locale].label, locale).toEqual(shown[locale].t)
    }
    expect(['de-CH', 'pt-BR', 'gl', 'de'].map(locale => shown[locale].label[0])).toEqual(['Payé', 'Pagado', 'Pagado', 'Bezahlt'])
    expect([shown.fr.odd, shown.es.odd, shown.en.odd]).toEqual([['Un', '180 cm'], ['Uno', HEIGHT], ['v1.0', HEIGHT]])

    expect([shown.en.size, shown.de.size, shown.fr.size.label]).toEqual([{ value: 'm', label: 'Medium', hint: 'Fits' }, { value: 'm', label: 'Mittel', hint: 'Passt' }, 'Medium'])

    const { key, ...own } = PRO
    expect(shown['de-CH'].row).toEqual({ ...own, value: key, label: 'Profi', price: 12, disabled: true, hint: 'Tipp', tags: ['x', 'y'], limit: { seats: 1, unit: 'Sitz' } })
    expect(shown.pt.row).toEqual({ ...own, value: key })

    await tab.page.goto(server.url)
    await hydrated(tab.page)
    await tab.page.click('button')
    await expect.poll(read).toEqual(shown.gl)
    expect(tab.problems.filter(problem => !problem.includes('favicon'))).toEqual([])
  })
})

it('a field is never read from inside a message, in this locale or a fallback', async () => {
  // These are named like the parts of a text, and of its syntax tree in dev and in a build.
  const fields = { start: 6, end: 14, type: 3, t: 4, length: 8, loc: { source: 'own' }, body: { static: 'own' }, b: { s: 'own' } }
  const app = i18nApp('inside', {
    ltrl: { shift: ['early', 'late'].map(key => ({ key, label: 'Own', ...fields })) },
    messages: { fr: { ltrl: { shift: { early: 'Matin', late: { label: 'Soir', start: 0 } } } }, en: { ltrl: { shift: { early: 'Early', late: 'Late' } } } },
    i18n: { defaultLocale: 'fr' },
    files: {
      'i18n/i18n.config.ts': 'export default { fallbackLocale: "en" }',
      'app/app.vue': `<script setup>const labels = useLtrlLabels('shift')</script>
        <template><pre>{{ labels.options() }}</pre><ClientOnly><pre id="client">{{ labels.options() }}</pre></ClientOnly></template>`,
    },
  })
  const rows = [{ value: 'early', label: 'Matin', ...fields }, { value: 'late', label: 'Soir', ...fields, start: 0 }]
  for (const start of [() => app.dev(), () => app.nuxt('build').then(() => app.start())]) {
    await using server = await start()
    await using tab = await openPage(server.url)
    expect([JSON.parse(await tab.page.innerText('#client')), tab.problems.filter(each => /hydration/i.test(each))]).toEqual([rows, []])
  }
})

it('an old, a retired and an unknown code are read in the current language, by key or from a list', async () => {
  const app = i18nApp('outside', {
    ltrl: { tag: { $data: ['ADDON', 'v1.$&'], messages: 'tags.{code}.title' }, plan: { $data: [{ key: 1, label: 'Month', tags: ['a'] }, { key: 0, label: 'Life', tags: [], deprecated: true }], renamed: [{ from: 9, to: 0 }] } },
    messages: { fr: { ltrl: { plan: { 0: 'À vie', 1: { label: 'Mois', tags: ['b'] } } }, tags: { 'ADDON': { title: 'Extension' }, 'v1.$&': { title: 'Un' } }, other: 'Autre', is_1_on: 'Oui' } },
    i18n: { defaultLocale: 'fr' },
    files: {
      'app/app.vue': `<script setup>
        const { get, label, options } = useLtrlLabels('plan')
        const labelsOf = settings => options(settings).map(row => row.label)
        const own = ['own']
        const plans = useLtrlLabels(useNuxtCongruent('plan').withFields({ 0: {}, 1: { label: 'other', tags: own } }).withFallback({ label: 'other', tags: own }))
        const labelsIn = list => useLtrlLabels(list).options({ keep: 'other' }).map(row => row.label)
        const current = ref(ltrl(['a']))
        const following = useLtrlLabels(useLtrlLabels(current))
        const { codes: firstCodes, label: labelOfCurrent } = following
        current.value = ltrl([1]).withFallback({ label: 'other' })
        const errorOf = (action) => { try { action() } catch ({ code }) { return code } }
        useRequestEvent().node.res.end(JSON.stringify({
          derived: [plans.get(1), plans.get(9), plans.get(5), plans.label(null), plans.options({ keep: 5, label: row => row.label + '!' }).at(-1)],
          isPassed: [plans.get(1), plans.get(5), plans.options()[0]].every(row => row.tags === own) && !Object.isFrozen(own),
          lists: [
            'tag',
            useNuxtTuple('tag').pick('ADDON').withFallback(),
            ltrl({ $data: [1, 2], messages: 'is_{code}_on' }),
            ltrl(['a', 'b']).withFields({ a: { label: 'other' }, b: { label: 'a@b' } }),
          ].map(labelsIn),
          asList: [plans.kind, plans.codes, plans.size, plans.has(9), plans.parse(9), plans.tryParse(5), [5, 0, 1].sort(plans.compare), plans.row(9).label, plans.toRecord(row => row.label)],
          followed: [firstCodes, following.codes, labelOfCurrent(2)],
          keptMany: plans.options({ keep: [5, 9, 'x'] }).map(row => row.value),
          refused: [() => useLtrlLabels('plan').row(5), () => useLtrlLabels(() => 'plan').size, () => useLtrlLabels(ltrl(1)).size, () => ltrlCodec({ plans })].map(errorOf),
          rows: [get(1), get('9'), get(5), get(null), get('constructor')],
          isFrozen: [get(1), get(1).tags].every(Object.isFrozen),
          label: label(9),
          kept: [{}, { keep: 0 }, { keep: '9' }, { keep: 5 }, { keep: 0, filter: row => row.value }].map(labelsOf),
        }))
        </script><template><p /></template>`,
    },
  })
  await app.nuxt('build')
  await using server = await app.start()
  expect(await (await fetch(server.url)).json()).toEqual({
    rows: [{ value: 1, label: 'Mois', tags: ['b'] }, { value: 0, label: 'À vie', tags: [], deprecated: true }, null, null, null],
    isFrozen: true,
    asList: ['congruent', [1, 0], 2, false, 0, null, [1, 0, 5], 'À vie', { 0: 'À vie', 1: 'Mois' }],
    followed: [['a'], [1], 'Autre'],
    keptMany: [1, 0, 5, 'x'],
    refused: ['UNKNOWN_CODE', 'UNKNOWN_LITERAL', 'UNKNOWN_LITERAL', 'INVALID_LITERAL'],
    derived: [
      { value: 1, label: 'Mois', tags: ['own'] },
      { value: 0, label: 'À vie', tags: [], deprecated: true },
      { value: 5, label: 'Autre', tags: ['own'] },
      'Autre',
      { value: 5, label: 'Autre!', tags: ['own'] },
    ],
    isPassed: true,
    lists: [['Extension', 'Un'], ['Extension', 'other'], ['Oui', '2'], ['Autre', 'a@b']],
    label: 'À vie',
    kept: [['Mois'], ['Mois', 'À vie'], ['Mois', 'À vie'], ['Mois'], ['Mois']],
  })
})

it('with preloading, a page has the messages that its labels and fields need', async () => {
  const app = i18nApp('preload', {
    ltrl: { plan: ['pro', 'free'].map(key => ({ ...PRO, key })) },
    messages: {
      fr: { ltrl: { plan: { pro: { label: 'Profi', price: 12, count: 'un | deux', tags: ['x', 'y'], limit: { unit: 'siège' } }, free: 'Gratuit' } }, unused: 'Inutile' },
      en: { ltrl: { plan: { pro: 'Pro', free: { label: 'Free' } } } },
    },
    i18n: { defaultLocale: 'fr', experimental: { preload: true } },
    files: {
      'app/app.vue': `<script setup>const labels = useLtrlLabels('plan')
        const hydrated = ref()
        onMounted(() => hydrated.value = labels.options())</script>
        <template><pre>{{ labels.options() }}</pre><p>{{ $t('ltrl.plan.pro.count', 2) }}</p><pre v-if="hydrated" id="client">{{ hydrated }}</pre></template>`,
    },
  })
  await app.nuxt('build')
  await using server = await app.start()
  const { key: _, ...own } = PRO
  const rows = [{ ...own, value: 'pro', label: 'Profi', price: 12, tags: ['x', 'y'], limit: { seats: 1, unit: 'siège' } }, { ...own, value: 'free', label: 'Gratuit' }]
  const response = await fetch(server.url)
  expect([response.status, await response.text()]).toEqual([200, expect.not.stringContaining('Inutile')])
  await using tab = await openPage(server.url)
  expect([JSON.parse(await tab.page.innerText('#client')), await tab.page.innerText('p'), tab.problems.filter(each => !each.includes('favicon'))]).toEqual([rows, 'deux', []])
})

it('the API\'s example gives its result', async () => {
  const { code, result } = examplesIn('docs/api/composables.md').find(each => each.code.startsWith('useLtrlLabels'))
  const app = i18nApp('api', { ltrl: {}, messages: { en: { ltrl: { plan: { 2: 'Équipe' } } } }, files: { 'app/app.vue': `<template><p>{{ ${code} === ${result} }}</p></template>` } })
  app.remove('ltrl.config.json')
  app.write(Object.fromEntries(filesShownIn('docs/api/config.md')))
  await app.nuxt('build')
  await using server = await app.start()
  expect(await (await fetch(server.url)).text()).toContain('<p>true</p>')
})

describe('the build\'s check', () => {
  const ltrl = { status: ['draft', 'paid', 'v1.0'] }
  const messages = {
    en: { 'ltrl.status.draft': 'Draft', 'ltrl.status.payd': 'Paid', 'ltrl.status.v1.0.label': 'One' },
    fr: { ltrl: { status: { draft: { hint: 'Astuce' }, paid: { label: 'Payé' }, v1: { 0: 'Un' } } } },
  }
  const warnings = async (name, files) => plain(await i18nApp(name, { ltrl, messages, files }).nuxt('prepare')).match(/(?<=ltrl\.status in the locale ).*/g)

  it('sees flat keys, and an object with no label', async () => {
    expect(await warnings('flat', { 'i18n/i18n.config.ts': 'export default defineI18nConfig(() => ({ fallbackLocale: "en" }))' })).toEqual([
      'en has no message for "paid", and has a message for "payd", which the list lacks.',
      'fr has no message for "draft".',
    ])
  })

  it('asks nothing of a locale that translates no list, and of the default one only what it has begun', async () => {
    const app = i18nApp('begun', {
      ltrl: { status: ['draft', 'paid'], size: ['s', 'm'] },
      messages: { en: { word: 'Word' }, fr: { ltrl: { status: { draft: 'Brouillon', paid: 'Payé' } } }, de: { word: 'Wort' }, es: {}, it: {}, nl: {} },
    })
    const reported = async () => plain(await app.nuxt('prepare')).match(/ltrl\.\w+ in the locale .*/g)
    expect(await reported()).toBe(null)

    app.write({ 'i18n/locales/en.json': '{ "ltrl": { "size": { "s": "Small" } } }' })
    expect(await reported()).toEqual(['ltrl.size in the locale en has no message for "m".', 'ltrl.size in the locale fr has no message for "s", "m".'])
  })

  it('looks where `messages` says, and leaves the app\'s other messages alone', async () => {
    const app = i18nApp('own-keys', {
      ltrl: { tag: { $data: ['ADDON', 'LIBRARY'], messages: 'tags.{code}.title' }, size: { $data: ['s'], messages: 'sises.{code}' } },
      messages: {
        en: { tags: { heading: 'Tags', ADDON: { title: 'Add-on' }, LIBRARY: { title: 'Library' }, OLD: { title: 'Old' } }, sizes: { s: 'Small' } },
        de: { 'tags.ADDON.title': 'Erweiterung', 'tags': { LIBRARY: { hint: 'Tipp' } } },
        fr: { tags: { heading: 'Étiquettes' } },
      },
    })
    expect(plain(await app.nuxt('prepare')).match(/\S+json(?::\d+)?: .*/g)).toEqual([
      'ltrl.config.json:1: size.messages leads to no message: no locale has one such as "sises.s". Correct the key, or add the messages.',
      'i18n/locales/de.json: tags.{code}.title in the locale de has no message for "LIBRARY".',
    ])
  })

  it('names a label that is meant as a key and leads to no message', async () => {
    const labels = ['nav.home', 'nav.hmoe', 'nav.more', 'nav.tabs[0]', 'nav.german', 'flat.key', 'flat.kye', 'Node.js', 'word.s', 'nav. and more']
    const app = i18nApp('label-keys', {
      ltrl: {},
      messages: { en: { 'nav': { home: 'Home', more: { about: 'About' }, tabs: ['First'] }, 'flat.key': 'Flat', 'word': 'Word' }, de: { nav: { german: 'Deutsch' } } },
      files: { 'ltrl/menu.yaml': labels.map((label, key) => `- key: ${key}\n  label: ${label}\n`).join('') },
    })
    const reported = async () => plain(await app.nuxt('prepare')).match(/ltrl\/menu.*/g)
    expect(await reported()).toEqual([
      'ltrl/menu.yaml:4: menu has the labels "nav.hmoe", "nav.more", "flat.kye", for which no locale has a message. Correct the key, or add the message.',
    ])

    app.write({ 'i18n/i18n.config.ts': 'export default { messages: {} }' })
    expect(await reported()).toBe(null)
  })

  it('leaves the missing codes of a regional locale to its base', async () => {
    const status = messages => ({ ltrl: { status: messages } })
    const app = i18nApp('regional', {
      ltrl: { status: ['draft', 'paid'] },
      messages: {
        'en': {},
        'en-GB': status({ paid: 'Settled' }),
        'de': status({ draft: 'Entwurf', paid: 'Bezahlt' }),
        'de-AT': status({ paid: 'Beglichen', payd: 'Beglichen' }),
        'fr': status({ paid: 'Payé' }),
        'fr-CA': status({ paid: 'Acquitté' }),
        'pt': {},
        'pt-BR': status({ paid: 'Pago' }),
      },
    })
    expect(plain(await app.nuxt('prepare')).match(/(?<=ltrl\.status in the locale ).*/g)).toEqual([
      'de-AT has a message for "payd", which the list lacks.',
      'fr has no message for "draft".',
      'pt-BR has no message for "draft".',
    ])
  })

  describe('reads the files that @nuxtjs/i18n loads', () => {
    const FOLDERS = ['locales', 'i18n/locales', 'i18n/keyed', 'i18n/inline', 'layers/base/i18n/locales']
    const locales = ['en', 'fr'].map(code => ({ code, file: `${code}.json` }))
    const keyed = options => `modules: ['nuxt-ltrl', '@nuxtjs/i18n'], i18n: ${JSON.stringify({ locales, ...options })}`

    it.each([
      ['the key and inline options', `modules: ['nuxt-ltrl', ['@nuxtjs/i18n', { langDir: 'inline' }]], i18n: ${JSON.stringify({ locales, langDir: 'keyed' })}`],
      ['an empty restructureDir', keyed({ restructureDir: '' })],
      ['onlyLocales', keyed({ bundle: { onlyLocales: 'fr' } })],
    ])('with %s', async (_, config) => {
      // Each file has a message for a code that the list lacks, so the warnings show which were read.
      const paths = FOLDERS.flatMap(folder => locales.map(({ file }) => `${folder}/${file}`))
      const files = Object.fromEntries(paths.map((path, index) => [path, JSON.stringify({ ltrl: { status: { [`file${index}`]: 'Text' } } })]))
      const app = i18nApp('same-files', {
        ltrl: { status: ['paid'] },
        messages: {},
        files: {
          ...files,
          'nuxt.config.ts': nuxtConfig(config),
          'layers/base/nuxt.config.ts': `export default { i18n: ${JSON.stringify({ locales })} }`,
          // That module passes over a layer that gives it no options.
          'layers/bare/nuxt.config.ts': 'export default {}',
          'layers/bare/i18n/i18n.config.ts': 'export default { messages: {} }',
          'modules/write-options.ts': `export default (_, nuxt) => void nuxt.hook('app:templates', ({ templates }) =>
            void (templates.find(each => each.filename === 'i18n-options.mjs').write = true))`,
        },
      })
      const output = await app.nuxt('prepare')
      const read = [...output.matchAll(/"file(\d+)"/g)].map(([, index]) => paths[index])
      const options = app.read('.nuxt/i18n-options.mjs')
      // It names each file by a hash of its path.
      const loaded = paths.filter(path => options.includes(hash('sha256', join(app.dir, path)).slice(0, 8)))
      expect(loaded.length).toBeGreaterThan(1)
      expect(read.toSorted()).toEqual(loaded.toSorted())
      expect([options, output]).toEqual([expect.stringContaining('vueI18nConfigs = []'), expect.stringContaining('has no message for "paid"')])
    })
  })

  it('reads YAML keys and arrays as vue-i18n does', async () => {
    const app = i18nApp('yaml', {
      ltrl: { month: [1, 2], padded: ['01', '02'], rank: [0, 1, 2] },
      messages: {},
      i18n: { locales: [{ code: 'en', file: 'en.yaml' }] },
      files: {
        'i18n/locales/en.yaml': 'ltrl:\n  month: { 01: Jan, 02: Feb }\n  padded: { 01: Jan, "02": Feb }\n  rank: [zero, one]',
        'app/app.vue': '<template><p>{{ [useLtrlLabels(\'month\').label(1), ...LtrlPadded.map(useLtrlLabels(\'padded\').label), useLtrlLabels(\'rank\').label(1)].join() }}</p></template>',
      },
    })
    expect([...new Set(plain(await app.nuxt('build')).match(/ltrl\.\w+ in the locale .*/g))]).toEqual([
      'ltrl.padded in the locale en has no message for "01", and has a message for "1", which the list lacks.',
      'ltrl.rank in the locale en has no message for 2.',
    ])
    await using server = await app.start()
    expect(await (await fetch(server.url)).text()).toContain('<p>Jan,01,Feb,one</p>')
  })

  it.each([
    ['config', { 'i18n/i18n.config.ts': 'export default { messages: { en: { ltrl: { status: { paid: "Paid" } } } } }' }],
    ['.cjs config', { 'i18n/i18n.config.cjs': 'module.exports = require("./more.cjs")', 'i18n/more.cjs': 'module.exports = {}' }],
    ['.cts config', { 'i18n/i18n.config.cts': 'export default { messages: {} }' }],
    ['layer', { 'layers/base/nuxt.config.ts': 'export default { i18n: {} }', 'layers/base/i18n/i18n.config.ts': 'export default { messages: {} }' }],
    ['module', {
      'modules/more.ts': `export default (_, nuxt) => void nuxt.hook('i18n:registerModule', register =>
        register({ langDir: nuxt.options.rootDir + '/more', locales: [{ code: 'en', file: 'en.json' }] }))`,
      'more/en.json': '{ "ltrl": { "status": { "paid": "Paid" } } }',
    }],
  ])('calls nothing missing when a %s may add messages', async (name, files) => {
    expect(await warnings(name, files)).toEqual(['en has a message for "payd", which the list lacks.'])
  })
})
