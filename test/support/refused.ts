import { iso31661, iso31662 } from 'iso-3166'
import { iso6393 } from 'iso-639-3'

const CONSTANT = 'kind: \'constant\''

/** Data that needs a setting, and the settings that its error must print. */
export const REFUSED = {
  locales: [[{ iso: 'en', name: 'English' }], 'code: \'iso\''],
  menu: [[{ label: 'Home', to: '/' }, { label: 'Inbox', to: '/inbox', badge: 4 }], 'code: \'to\', optional: [\'badge\']'],
  fruit: [{ Apple: { colour: 'red' }, Lemon: { colour: 'yellow', label: 'Citron', sour: true } }, 'optional: [\'label\', \'sour\']'],
  partly: [{ $data: [{ id: 1, a: 1 }, { 'id': 2, 'it\'s': 1 }], optional: ['a'] }, 'optional: [\'a\', "it\'s"]'],
  sharedIds: [[{ id: 1, slug: 'a' }, { id: 1, slug: 'b' }], 'code: \'slug\''],
  nullLabel: [[{ id: 1, label: null }], 'label: false'],
  retry: [{ retries: 3, mode: 'fast' }, CONSTANT],
  formats: [{ image: ['png'], video: ['mp4'] }, CONSTANT],
  features: [{ beta: true }, CONSTANT],
  services: [{ db: { host: 'a' }, cache: { ttl: 1 } }, CONSTANT],
  grid: [[[1, 2], [3]], CONSTANT],
  nothing: [[], CONSTANT],
  twins: [[{ id: 1 }, { id: 1 }], CONSTANT],
  ownKeys: [{ a: { key: 'b' } }, CONSTANT],
  // As their packages publish them.
  countries: [iso31661, 'code: \'alpha2\''],
  regions: [iso31662, 'code: \'code\''],
  languages: [iso6393, 'code: \'iso6393\', optional: [\'iso6392B\', \'iso6392T\', \'iso6391\']'],
}

/** The long form that a message prints, with the data in place of its dots. */
export function applyHint(message, value) {
  const [, settings] = /\{ "?\$data"?: (?:\[\.{3}\]|\{\.{3}\}), (.*?) \}$/m.exec(message)
  return { $data: value.$data ?? value, ...new Function(`return { ${settings} }`)() }
}
