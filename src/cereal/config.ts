import { defineLtrlConfig } from '../config'
import type { CerealConstant, CerealEnum, CerealOptions } from '../runtime/app/cereal'

export interface CerealConfig {
  constants?: Readonly<Record<string, CerealConstant>>
  enums?: Readonly<Record<string, CerealEnum>>
  options?: Readonly<Record<string, CerealOptions>>
}

/** Returns the config frozen, with its literal types kept. */
export function defineCerealConfig<const T extends CerealConfig>(config: T): T {
  return defineLtrlConfig(config as never)
}
