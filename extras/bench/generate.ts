import { inOwnProcess, median, ratio } from './measure.ts'

export default async function generate() {
  const results = []
  for (const size of [5000, 50_000]) {
    const runs = []
    for (let run = 0; run < 5; run++) runs.push(await inOwnProcess('generate.child.ts', size))
    results.push({ ms: median(runs.map(run => run.ms)), megabytes: median(runs.map(run => run.megabytes)) })
  }
  const [small, large] = results
  return [
    ['Read, check and generate', '5,000 members', '50,000 members', 'Growth'],
    ['Time', `${small.ms.toFixed(0)} ms`, `${large.ms.toFixed(0)} ms`, ratio(large.ms, small.ms, 12)],
    ['Peak memory added', `${small.megabytes.toFixed(0)} MB`, `${large.megabytes.toFixed(0)} MB`, ratio(large.megabytes, small.megabytes, 12)],
  ]
}
