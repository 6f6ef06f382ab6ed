import { inOwnProcess, ratio } from './measure.ts'

export default async function methods() {
  const toRows = (times, targetOf) => Object.entries(times).map(([name, [own, other]]) => [name, ratio(own, other, targetOf(name))])
  return [
    ['On 5,000 regions', 'Ratio'],
    ...toRows(await inOwnProcess('methods.child.ts'), name => /`options|`findBy/.test(name) ? 3 : 1),
    ...toRows(await inOwnProcess('translated.child.ts'), () => 2),
  ]
}
