import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { findChromium } from './chromium.ts'

export default function installChromium() {
  if (findChromium()) return
  const canUseApt = existsSync('/etc/debian_version') && process.getuid?.() === 0
  const apt = 'apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium'
  execSync(canUseApt ? apt : 'playwright-core install chromium', { stdio: 'inherit' })
  if (!findChromium()) throw new Error('Chromium could not be installed. Put it on PATH, or set CHROMIUM_PATH.')
}
