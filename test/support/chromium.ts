import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe']

export function findChromium() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap(dir => NAMES.map(name => join(dir, name)))
  return process.env.CHROMIUM_PATH || [...onPath, chromium.executablePath()].find(existsSync)
}

export function launchOptions() {
  return { executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'] }
}

/** Opens a page that can reach this machine only, and gathers what it warns of. */
export async function openPage(url, options = {}) {
  const browser = await chromium.launch(launchOptions())
  const page = await browser.newPage(options)
  const problems = []
  page.setDefaultTimeout(60_000)
  page.on('console', message => ['warning', 'error'].includes(message.type()) && problems.push(message.text()))
  page.on('pageerror', error => problems.push(error.message))
  await page.route(({ protocol, hostname }) => protocol.startsWith('http') && hostname !== '127.0.0.1', route => route.abort())
  await page.goto(url)
  return { page, problems, [Symbol.asyncDispose]: () => browser.close() }
}

export function hydrated(page) {
  return page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
}
