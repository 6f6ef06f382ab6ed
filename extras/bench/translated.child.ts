import { toValue } from 'vue'
import { createI18n } from 'vue-i18n'
import { withLabels } from '../../dist/runtime/i18n/labels.js'
import { ltrl } from '../../dist/runtime/index.js'
import { regions } from '../../test/support/lists.ts'
import { timePairs } from './measure.ts'

const french = { regions: Object.fromEntries(regions.map(({ key, label }) => [key, label.replace(/[@{}|$]/g, '').toUpperCase()])) }
const $i18n = createI18n({ legacy: false, locale: 'fr', fallbackLocale: 'en', messages: { fr: french, en: {} } }).global
const useLtrlLabels = withLabels({ useNuxtApp: () => ({ $i18n }), toValue })

const withFields = regions.map(region => ({ ...region, country: region.key.slice(0, 2), rank: region.key.length }))
const [plain, fielded] = [regions, withFields].map($data => useLtrlLabels(ltrl({ $data, messages: 'regions.{code}' })))

console.log(JSON.stringify(await timePairs({
  'A translated `options()`, against a `map` over `t()`': [
    () => plain.options(),
    () => regions.map(({ key }) => ({ value: key, label: $i18n.t(`regions.${key}`) })),
  ],
  'The same, with two more fields on each row': [
    () => fielded.options(),
    () => withFields.map(({ key, country, rank }) => ({ value: key, label: $i18n.t(`regions.${key}`), country, rank })),
  ],
})))
