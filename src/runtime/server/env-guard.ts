import { fail } from '../core/error'

interface Watched {
  /** `NITRO_` and the app's own prefix, usually `NUXT_`. */
  prefixes: string[]
  /** Each literal as Nitro spells it in a variable: `PUBLIC_LTRL_ORDER_STATUS`. */
  names: string[]
}

function reachesLiteral(name: string, value: string, names: string[]): boolean {
  if (name === 'PUBLIC') return /"ltrl"\s*:/.test(value)
  return name === 'PUBLIC_LTRL' || names.some(literal => `${name}_`.startsWith(`${literal}_`))
}

/** Nitro would let a variable replace a literal, whose type is already compiled in. */
export function assertNoOverride({ prefixes, names }: Watched, env: Record<string, string | undefined> = globalThis.process?.env ?? {}): void {
  const overrides = Object.keys(env).filter(variable => prefixes.some(prefix =>
    variable.startsWith(prefix) && reachesLiteral(variable.slice(prefix.length), env[variable] ?? '', names),
  ))
  if (overrides.length) {
    fail('RUNTIME_OVERRIDE', `${overrides.join(', ')} would make a literal differ from its type. Remove it from the environment, and change the literal in its source file.`)
  }
}
