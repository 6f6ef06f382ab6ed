import { readdirSync } from 'node:fs'
import { addTemplate } from '@nuxt/kit'
import { join } from 'pathe'
import { printPanelData } from './panel-data'
import { addLiveFile, type Context, derive, GENERATED_DIR } from '../nuxt/context'
import { extendNitro } from '../host/nitro'
import { usesVite } from '../host/vite'

const ROUTE = '/__nuxt-ltrl'
const PANEL_DIR = `${GENERATED_DIR}/devtools`

interface Tab { name: string, title: string, icon: string, view: { type: 'iframe', src: string } }
/** DevTools is the app's to install, so its types may be absent. */
type HookTabs = (name: 'devtools:customTabs', add: (tabs: Tab[]) => void) => void

/** Serves the panel as static files, and offers it to Nuxt DevTools. */
export function addDevtoolsTab(context: Context): void {
  const { nuxt, runtimeDir } = context
  const { devtools } = nuxt.options as { devtools?: boolean | { enabled?: boolean } }
  if (devtools === false || (typeof devtools === 'object' && devtools.enabled === false)) return

  const sourceDir = join(runtimeDir, 'devtools')
  for (const name of readdirSync(sourceDir).filter(name => !name.endsWith('.ts'))) {
    addTemplate({ src: join(sourceDir, name), filename: `${PANEL_DIR}/${name}`, write: true })
  }
  const { baseURL, buildAssetsDir } = nuxt.options.app
  // Vite's own route, which DevTools and the error overlay use too.
  const openUrl = usesVite(nuxt) ? join('/', baseURL, buildAssetsDir, '__open-in-editor') : undefined
  addLiveFile(context, 'devtools/literals.json', { print: derive(literals => printPanelData(literals, openUrl)) })
  const panel = { dir: join(nuxt.options.buildDir, PANEL_DIR), baseURL: ROUTE, maxAge: 0 }
  extendNitro(nuxt, config => void (config.publicAssets ??= []).push(panel))

  const src = `${join('/', baseURL, ROUTE)}/`
  const hook = nuxt.hook as unknown as HookTabs
  const tab: Tab = { name: 'nuxt-ltrl', title: 'Literals', icon: `${src}icon.svg`, view: { type: 'iframe', src } }
  hook('devtools:customTabs', tabs => void tabs.push(tab))
}
