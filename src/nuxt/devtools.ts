import { readdirSync } from 'node:fs'
import { addTemplate } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'
import { printPanelData } from '../codegen/panel-data'
import type { Literal } from '../model/model'
import { GENERATED_DIR } from './generated'
import { addFile, addNitroOption } from './kit'

const ROUTE = '/__nuxt-ltrl'
const PANEL_DIR = `${GENERATED_DIR}/devtools`

interface Tab { name: string, title: string, icon: string, view: { type: 'iframe', src: string } }
/** DevTools is the app's to install, so its types may be absent. */
type HookTabs = (name: 'devtools:customTabs', add: (tabs: Tab[]) => void) => void

/** Serves the panel as static files, and offers it to Nuxt DevTools. For dev only. */
export function addDevtoolsTab(nuxt: Nuxt, literals: Literal[], runtimeDir: string): void {
  const { devtools } = nuxt.options as { devtools?: boolean | { enabled?: boolean } }
  if (devtools === false || (typeof devtools === 'object' && devtools.enabled === false)) return

  const sourceDir = join(runtimeDir, 'devtools')
  for (const name of readdirSync(sourceDir).filter(name => !name.endsWith('.ts'))) {
    addTemplate({ src: join(sourceDir, name), filename: `${PANEL_DIR}/${name}`, write: true })
  }
  addFile(`${PANEL_DIR}/literals.json`, printPanelData(literals))
  addNitroOption(nuxt, 'publicAssets', [{ dir: join(nuxt.options.buildDir, PANEL_DIR), baseURL: ROUTE, maxAge: 0 }])

  const src = `${join('/', nuxt.options.app.baseURL, ROUTE)}/`
  const hook = nuxt.hook as unknown as HookTabs
  hook('devtools:customTabs', tabs => void tabs.push({ name: 'nuxt-ltrl', title: 'Literals', icon: `${src}icon.svg`, view: { type: 'iframe', src } }))
}
