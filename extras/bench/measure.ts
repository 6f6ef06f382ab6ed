import { join } from 'node:path'
import { Bench } from 'tinybench'
import { root } from '../../test/support/app.ts'
import { run } from '../../test/support/process.ts'

export const median = values => values.toSorted((a, b) => a - b)[values.length >> 1]

/** A figure, and how it stands against its target if it has one. */
export function judged(text, value, target) {
  return target === undefined ? text : `${text} (target ${target}, ${value <= target ? 'met' : 'MISSED'})`
}

export const ratio = (value, base, target) => judged(`${(value / base).toFixed(value / base < 10 ? 2 : 0)}x`, value / base, target)

/** Runs a script of this folder in its own process, so that one case can't warm or pollute the next. */
export async function inOwnProcess(script, ...args) {
  return JSON.parse(await run(process.execPath, ['--expose-gc', join(import.meta.dirname, script), ...args.map(String)], { cwd: root, env: { NODE_ENV: 'production' } }))
}

/** Takes turns between the subjects, so that a slow spell of the machine hits them all. Gives each one's median. */
export async function takeTurns(rounds, subjects) {
  const samples = subjects.map(() => [])
  for (let round = 0; round < rounds; round++) {
    for (const offset of subjects.keys()) {
      const index = (round + offset) % subjects.length
      samples[index].push(await subjects[index]())
    }
  }
  return samples.map(median)
}

/** For each name, the median times of two calls that each give a list. */
export async function timePairs(cases) {
  function timerOf(action) {
    if (!action().length) throw new Error(`${action} gave nothing`)
    return () => new Bench({ time: 100, warmupTime: 50 }).add('case', action).runSync()[0].result.latency.p50
  }
  const times = {}
  for (const [name, actions] of Object.entries(cases)) times[name] = await takeTurns(7, actions.map(timerOf))
  return times
}

export async function timed(action) {
  const start = performance.now()
  await action()
  return performance.now() - start
}

export function timeTypecheck(app) {
  return timed(async () => {
    const { code, output } = await app.typecheck(['--noEmit', '-p', '.nuxt/tsconfig.app.json'])
    if (code) throw new Error(output)
  })
}
