import stored from '../stored.json' with { type: 'json' }
import { LtrlLevel, LtrlRegion, useNuxtLtrlConfig } from './ltrl.ts'
import { open, type Stored } from './open.ts'

const names: [1, 'GE'] = [LtrlLevel.High, LtrlRegion.Georgia.iso]
console.log(JSON.stringify([names, open(stored as Stored, useNuxtLtrlConfig())]))
