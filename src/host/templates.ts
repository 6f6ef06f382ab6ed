// Adds generated files to Nuxt's build folder.
import { addTemplate, addTypeTemplate } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'

type GetContents = () => string | Promise<string>

/** Writes a file under the build folder, and returns its path. */
export function addFile(filename: string, getContents: GetContents): string {
  return addTemplate({ filename, write: true, getContents }).dst
}

/** The TypeScript projects beside the app's own. `node` has the config files. */
export interface Projects { nitro?: boolean, shared?: boolean, node?: boolean }

/** As `addFile`, for global types. Kit 3, which npm may hoist in a Nuxt 4 app, knows no `shared` or `node`. */
export function addGlobalTypes(nuxt: Nuxt, filename: string, getContents: GetContents, projects: Projects): string {
  const template = { filename: filename as `${string}.d.ts`, getContents }
  const path = addTypeTemplate(template, { nuxt: true, nitro: projects.nitro }).dst
  nuxt.hook('prepare:types', ({ sharedReferences, nodeReferences }) => {
    // Nuxt 3 has neither project.
    if (projects.shared) sharedReferences?.push({ path })
    if (projects.node) nodeReferences?.push({ path })
  })
  return path
}
