import stored from '../stored.json' with { type: 'json' }
import { LtrlRank, LtrlSizes, LtrlState, useNuxtLtrlConfig } from './ltrl.ts'
import { open, type Stored } from './open.ts'

const names: [1, 's', 'Mate'] = [LtrlState.Settled, LtrlSizes[0], LtrlRank.Mate.label]
console.log(JSON.stringify([names, open(stored as Stored, useNuxtLtrlConfig())]))
