// UnoCSS makes CSS for the classes in the files that it scans. Literals are not among those.
import { addVitePlugin } from '@nuxt/kit'
import type { Context } from '../nuxt/context'
import { stringsOf } from './strings'

/** UnoCSS is the app's to install, so its types may be absent. */
interface Uno {
  getConfig: () => Promise<{ content?: { pipeline?: unknown } }>
  extract: (code: string, id: string) => Promise<void>
}

/**
 * Adds the strings through UnoCSS's Vite plugin. Its config won't do, since a `content` in uno.config would replace
 * them.
 */
export function addUnoSource(context: Context): void {
  // The client's build and the server's may each have one.
  const instances = new Set<Uno>()

  async function extractClasses(): Promise<void> {
    for (const uno of instances) {
      const isScanning = (await uno.getConfig()).content?.pipeline !== false
      if (isScanning) await uno.extract(stringsOf(context.literals).join('\n'), 'nuxt-ltrl')
    }
  }

  context.phases.page.steps.push(extractClasses)
  addVitePlugin({
    name: 'nuxt-ltrl:unocss-source',
    configResolved({ plugins }) {
      for (const { name, api } of plugins) {
        if (name === 'unocss:api') instances.add(api.getContext())
      }
    },
    buildStart: extractClasses,
  })
}
