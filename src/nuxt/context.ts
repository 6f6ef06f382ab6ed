import type { Nuxt } from '@nuxt/schema'
import type { Command } from '../host/command'
import type { AutoImports } from '../host/auto-imports'
import { addFile, addGlobalTypes, type Projects } from '../host/templates'
import type { ViteServer } from '../host/vite'
import type { Server } from '../host/server'
import type { Literal } from '../model/literal'
import type { LtrlOptions } from '../settings'

export const GENERATED_DIR = 'ltrl'
export const ALIAS = '#ltrl'

/** What Nuxt gives to this module and to the cereal module when it starts them. */
export interface Host {
  nuxt: Nuxt
  command: Command
}

/** What is known of a run before any source is read. */
export interface Run extends Host {
  settings: LtrlOptions
}

/** The generated files to write again, and then the steps to run. */
export interface Phase {
  files: string[]
  steps: (() => unknown)[]
}

/** What each step of the set-up works with. */
export interface Context extends Run {
  /** The literals that the app has now. They change only in dev, by a hot update. */
  literals: Literal[]
  /** The files that they were last read from. */
  sourceFiles: Set<string>
  server: Server
  /** In dev, once it has started. */
  getViteServer: () => ViteServer | undefined
  runtimeDir: string
  /** The absolute path of `GENERATED_DIR`. */
  generatedDir: string
  autoImports: AutoImports
  /** A hot update has two phases: what an open page waits for, and what can follow once it has that. */
  phases: Record<'page' | 'later', Phase>
  /** Each says whether new literals need more than a hot update. */
  restartRules: ((next: Literal[]) => boolean)[]
}

/** Works a value out once for each set of literals, however often Nuxt asks. */
export function derive<T>(compute: (literals: Literal[]) => T): (literals: Literal[]) => T {
  const values = new WeakMap<Literal[], T>()
  return (literals) => {
    if (!values.has(literals)) values.set(literals, compute(literals))
    return values.get(literals)!
  }
}

interface LiveFile {
  print: (literals: Literal[]) => string | Promise<string>
  phase?: keyof Context['phases']
  /** For a file of global types. */
  projects?: Projects
}

/** Writes a generated file, and again in its phase of a hot update. Returns its path. */
export function addLiveFile(context: Context, name: string, { print, phase = 'later', projects }: LiveFile): string {
  const filename = `${GENERATED_DIR}/${name}`
  const getContents = (): string | Promise<string> => print(context.literals)
  const path = projects ? addGlobalTypes(context.nuxt, filename, getContents, projects) : addFile(filename, getContents)
  context.phases[phase].files.push(path)
  return path
}
