// A name that type-checks in a file is bound when that file runs.
import { expect, it } from 'vitest'
import { appAt, createApp, nuxtConfig } from '../support/app.ts'
import { OPTIONAL_MODULE, SIDES } from '../support/host-app.ts'
import { checkAndBuild } from '../support/prepared.ts'

const LTRL = 'ltrl: { role: { Reader: \'READER\' }, currency: \'EUR\' }'
const textAt = url => fetch(url).then(response => response.text())

it('in the app\'s files that the server bundles, and in no file of server/ or shared/', async () => {
  const i18n = 'i18n: { defaultLocale: \'en\', locales: [{ code: \'en\', files: [\'en.ts\', \'more.js\'] }], experimental: { localeDetector: \'detector.ts\' } }'
  const app = createApp('bound', {
    extras: true,
    files: {
      'nuxt.config.ts': nuxtConfig(`modules: ['nuxt-ltrl', '@nuxtjs/i18n'], ${LTRL}, ${i18n}, alias: { words: import.meta.dirname + '/words.ts' }`),
      'words.ts': 'export const word = ltrl([LtrlCurrency]).label(LtrlCurrency)',
      'i18n/locales/en.ts': 'import { word } from "words"\nexport default { role: { [LtrlRole.Reader]: `Reads ${word}` } }',
      'i18n/locales/more.js': 'export default { more: useNuxtEnum("role").keyOf("READER") }',
      'i18n/i18n.config.ts': 'export default { numberFormats: { en: { price: { style: "currency", currency: LtrlCurrency } } } }',
      'i18n/detector.ts': 'export default defineI18nLocaleDetector(() => "en")',
      'shared/theme.js': 'export const theme = LtrlCurrency',
      'shared/absent.js': 'export const inShared = typeof LtrlRole',
      'app/app.config.ts': 'import { theme } from "#shared/theme.js"\nexport default defineAppConfig({ theme })',
      'app/app.vue': '<template><p>{{ $t("role.READER") }} {{ $t("more") }} {{ $n(1, "price") }}</p></template>',
      'server/api/all.js': `import { inShared } from '#shared/absent.js'
        export default defineEventHandler(async event => [(await useTranslation(event))('role.READER'), useAppConfig().theme, typeof LtrlRole, inShared].join())`,
    },
  })
  async function expectBound(started) {
    await using server = await started
    expect(await textAt(server.url)).toContain('<p>Reads EUR Reader €1.00</p>')
    expect(await textAt(`${server.url}/api/all`)).toBe('Reads EUR,EUR,undefined,undefined')
  }
  await expectBound(app.dev())
  await app.nuxt('build')
  await expectBound(app.start())
})

it('and in a shared file that app.config comes to import while dev runs', async () => {
  const app = createApp('bound-later', {
    files: {
      'nuxt.config.ts': nuxtConfig(`modules: ['nuxt-ltrl'], ${LTRL}`),
      'shared/fresh.ts': 'export const fresh = LtrlCurrency',
      'shared/used.ts': 'export const used = () => LtrlRole.Reader\nexport const other = "other"',
      'app/app.config.ts': 'export default defineAppConfig({ theme: "none" })',
      'server/api/theme.ts': 'import { other } from "#shared/used"\nexport default () => `${useAppConfig().theme} ${other}`',
    },
  })
  await using server = await app.dev()
  const theme = () => fetch(`${server.url}/api/theme`, { signal: AbortSignal.timeout(5000) }).then(response => response.text())
  expect(await theme()).toBe('none other')
  app.write({ 'app/app.config.ts': 'import { fresh } from "#shared/fresh"\nimport { used } from "#shared/used"\nexport default defineAppConfig({ theme: fresh + used() })' })
  await expect.poll(theme).toBe('EURREADER other')
})

it('and a server without auto-imports declares no value', async () => {
  const absent = `// @ts-expect-error the value is not auto-imported
    export const absent = () => LtrlCurrency
    export const code: LtrlCodeOf<'role'> = 'READER'`
  const app = createApp('unbound', {
    files: {
      'nuxt.config.ts': nuxtConfig(`modules: ['nuxt-ltrl'], ${LTRL}, ltrlOptions: { server: true }, nitro: { imports: { autoImport: false } }`),
      'server/absent.ts': absent,
      'shared/absent.ts': absent,
      'server/api/role.ts': 'import { LtrlRole } from "#ltrl"\nexport default () => LtrlRole.Reader',
      'app/app.config.ts': 'export default { role: ltrl([LtrlRole.Reader]).label("READER") }',
      'app/app.vue': '<template><p>{{ LtrlCurrency }} {{ useAppConfig().role }}</p></template>',
    },
  })
  await checkAndBuild(app)
  await using server = await app.start()
  expect([await textAt(server.url), await textAt(`${server.url}/api/role`)]).toEqual([expect.stringContaining('<p>EUR Reader</p>'), 'READER'])
})

it('a server with `imports: false` has no auto-imports, with the module as without it', async () => {
  const app = createApp('imports-off', {
    files: {
      'nuxt.config.ts': nuxtConfig(`${OPTIONAL_MODULE}, ${LTRL}, ltrlOptions: { server: true }, nitro: { imports: false }`),
      'server/utils/own.ts': 'export const own = 1',
      'server/api/names.ts': 'export default () => [typeof own, typeof getQuery, typeof ltrl].join()',
    },
  })
  for (const env of Object.values(SIDES)) {
    await using server = await appAt(app.dir, env).dev()
    expect(await textAt(`${server.url}/api/names`)).toBe('undefined,undefined,undefined')
  }
})
