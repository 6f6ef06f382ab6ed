// The blocks of a Nuxt config that apply to some runs only, and a program's overrides.
import type { Nuxt } from '@nuxt/schema'
import { type Config, getEnvName, getLayers, getProgramOverrides } from '../../host/internals'
import { MODULE_NAME } from '../../host/meta'
import type { Issue } from '../../model/issue'
import type { Literal } from '../../model/literal'
import { EXTENDS_LABEL } from './extends'

export const PRODUCTION = 'production'

/** `path` says where the override is written in the config. A program's overrides have none. */
export type Override = [label: string, entries: unknown, path?: string[]]
type Block = [label: string, config: Config | undefined, path?: string[]]

function blocksOf(config: Config, envName: string): Block[] {
  const inEnv = (config.$env as Record<string, Config> | undefined)?.[envName]
  const short = `$${envName}`
  return [[short, config[short] as Config | undefined, [short]], [`$env.${envName}`, inEnv, ['$env', envName]]]
}

/** Returns the blocks that override a config's own `key` in this environment, lowest first. */
export function overridesOf(config: Config, key: string, envName: string, fromExtends?: Config): Override[] {
  return [...blocksOf(config, envName), [EXTENDS_LABEL, fromExtends] as Block]
    .map(([label, block, path]): Override => [label, block?.[key], path && [...path, key]])
    .filter(([, entries]) => entries !== undefined)
}

function programBlocksOf(nuxt: Nuxt): Block[] {
  const config = getProgramOverrides(nuxt) ?? {}
  return [['overrides', config], ...blocksOf(config, getEnvName(nuxt))]
}

export function programOverridesOf(nuxt: Nuxt, key: string): unknown[] {
  return programBlocksOf(nuxt).map(([, block]) => block?.[key]).filter(entries => entries !== undefined)
}

/** The blocks that this run has and production lacks, and those that production has and this run lacks. */
function differingBlocks(nuxt: Nuxt): { own: Block[], all: Block[] } {
  const envName = getEnvName(nuxt)
  const under = (name: string): Block[] =>
    envName === PRODUCTION ? [] : getLayers(nuxt).flatMap(layer => blocksOf(layer.config, name))
  const own = [...programBlocksOf(nuxt), ...under(envName)]
  return { own, all: [...own, ...under(PRODUCTION)] }
}

/** Whether production's literals may differ from this run's, so that the sources must be read a second time. */
export function differsFromProduction(nuxt: Nuxt): boolean {
  return differingBlocks(nuxt).all.some(([, block]) => block?.ltrl !== undefined)
}

/**
 * Names the differences that a second read can't show. Nuxt has already loaded a block's layers, hooks and modules, or
 * left them out.
 */
export function findHiddenDifferences(nuxt: Nuxt, literals: Literal[]): Issue[] {
  const { own, all } = differingBlocks(nuxt)
  const hasModuleEntries = literals.some(literal => [literal, ...literal.replaced].some(entry => entry.isFromModule))

  return all.flatMap((each) => {
    const [label, block = {}] = each
    const { hooks = {}, ltrlOptions = {} } = block as Record<string, Config | undefined>
    const modules = [block.modules ?? []].flat()
    const hasInlineOptions = modules.some(module => Array.isArray(module) && module[0] === MODULE_NAME)
    const routes = {
      'layers': [block.extends ?? []].flat().length > 0,
      'a hook': 'ltrl:extend' in hooks || 'ltrl' in hooks,
      'a folder': 'dir' in ltrlOptions,
      'modules': hasInlineOptions || (hasModuleEntries && modules.length > 0 && own.includes(each)),
    }
    const [route] = Object.entries(routes).find(([, isUsed]) => isUsed) ?? []
    return route ? [{ source: 'nuxt.config', message: `\`${label}\` has ${route} of its own.` }] : []
  })
}
