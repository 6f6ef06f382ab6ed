import { readdirSync, readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { appAt, createApp, nuxtConfig } from '../../test/support/app.ts'
import { addWorkspacePackage, configOfImports, OPTIONAL_MODULE, SIDES } from '../../test/support/host-app.ts'
import { judged, ratio, takeTurns } from './measure.ts'

const CONFIG = { 'nuxt.config.ts': nuxtConfig(`${OPTIONAL_MODULE}, ltrl: { sizes: ['s', 'm'] }`), 'app/app.vue': '<template><p /></template>' }
/** Node goes on collecting the garbage of the start for about this long. */
const REST_MS = 30_000
const IDLE_MS = 20_000

/** A folder for each side, since Vite's cache is for one config. */
const createSides = (name, files) => Object.entries(SIDES).map(([side, env]) => appAt(createApp(`bench-${name}-${side}`, { files }).dir, env))

async function timeStart(app) {
  const start = performance.now()
  await using server = await app.dev()
  const response = await fetch(`${server.url}/api/route0`)
  if (!response.ok) throw new Error(server.output())
  return performance.now() - start
}

async function compareStarts(scripts) {
  const apps = createSides('workspace', CONFIG)
  for (const app of apps) {
    addWorkspacePackage(app, { scripts, routes: 40 })
    await timeStart(app)
  }
  const [without, withModule] = await takeTurns(7, apps.map(app => () => timeStart(app)))
  return [`Start, with a workspace package of ${scripts} scripts`, ...[without, withModule].map(ms => `${(ms / 1000).toFixed(1)} s`), ratio(withModule, without, 1.1)]
}

/** The processor time of a process group so far, from Linux's count in hundredths of a second. */
function processorMs(group) {
  const statOf = pid => readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ').map(Number)
  const members = readdirSync('/proc').filter(Number).map(statOf).filter(stat => stat[2] === group)
  return members.reduce((sum, stat) => sum + (stat[11] + stat[12]) * 10, 0)
}

async function idlePercent(app) {
  await using server = await app.dev()
  await setTimeout(REST_MS)
  const before = processorMs(server.pid)
  await setTimeout(IDLE_MS)
  return (processorMs(server.pid) - before) / IDLE_MS * 100
}

async function compareIdling() {
  const apps = createSides('idle', { ...CONFIG, ...configOfImports(30) })
  const [without, withModule] = await takeTurns(3, apps.map(app => () => idlePercent(app)))
  const more = withModule - without
  return ['Idle, with 30 imports in ltrl.config.ts', ...[without, withModule].map(share => `${share.toFixed(1)}% of a core`), judged(`${more.toFixed(1)}% of a core more`, more, 1)]
}

export default async function guest() {
  return [['`nuxt dev`', 'Without the module', 'With it', 'Cost'], await compareStarts(100), await compareStarts(1000), await compareIdling()]
}
