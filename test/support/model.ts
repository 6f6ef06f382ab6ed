import { buildModel } from '../../src/model/model.ts'
import { splitLongForm } from '../../src/runtime/core/check/settings.ts'

export function modelOf(config, source = 'ltrl.config.ts') {
  return buildModel(Object.entries(config).map(([key, value]) => ({ key, ...splitLongForm(value), source, replaced: [] })))
}
