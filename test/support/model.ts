import { buildModel } from '../../src/model/model.ts'

export function modelOf(config, source = 'ltrl.config.ts') {
  return buildModel(Object.entries(config).map(([key, value]) => ({ key, value, source, replaced: [] })))
}
