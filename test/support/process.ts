import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { stripVTControlCharacters } from 'node:util'

const RUNNER_VARIABLES = [
  /^(?:CI|GITHUB_ACTIONS|TEST|NODE_ENV|NODE_PATH|MODE|DEV|PROD|SSR|BASE_URL)$/,
  /^(?:VITEST|npm_(?:package|lifecycle|config_(?:local_prefix|allow_scripts)))/,
]

/** A user's shell: without the variables by which Nuxt or npm would notice the test run. */
function shellEnv(extra) {
  const inherited = Object.entries(process.env).filter(([name]) => !RUNNER_VARIABLES.some(pattern => pattern.test(name)))
  return { ...Object.fromEntries(inherited), NO_COLOR: '1', NUXT_TELEMETRY_DISABLED: '1', ...extra }
}

function start(command, args, { cwd, env, detached = false }) {
  const child = spawn(command, args, { cwd, env: shellEnv(env), detached, stdio: ['ignore', 'pipe', 'pipe'] })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', text => output += text)
  return { child, output: () => stripVTControlCharacters(output), closed: once(child, 'close') }
}

/** Nuxt's logger shows backticks in CI, and a colour in their place elsewhere. */
export function plain(text) {
  return text.replaceAll('`', '')
}

export async function attempt(command, args, options) {
  const { output, closed } = start(command, args, options)
  const [code] = await closed
  return { code, output: output() }
}

export async function run(command, args, options) {
  const { code, output } = await attempt(command, args, options)
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${code}:\n${output.slice(-12_000)}`)
  return output
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Starts a Node server on a free port, and waits until it answers. */
export async function serve(args, { cwd, env }) {
  const port = await freePort()
  const url = `http://127.0.0.1:${port}`
  const detached = process.platform !== 'win32'
  const { child, output, closed } = start(process.execPath, args, { cwd, env: { ...env, HOST: '127.0.0.1', PORT: port }, detached })
  const isRunning = () => child.exitCode === null && child.signalCode === null

  async function stop() {
    // The whole group, since `nuxt dev` forks.
    if (isRunning()) process.kill(detached ? -child.pid : child.pid, 'SIGKILL')
    await closed
  }

  for (let tries = 0; tries < 1800 && isRunning(); tries++) {
    const status = await fetch(url, { headers: { accept: 'text/html' } }).then(response => response.status, () => 503)
    if (status !== 503) return { url, pid: child.pid, output, isRunning, [Symbol.asyncDispose]: stop }
    await setTimeout(50)
  }
  await stop()
  throw new Error(`The server did not start:\n${output()}`)
}
