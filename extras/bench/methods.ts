import { inOwnProcess, ratio } from './measure.ts'

export default async function methods() {
  const times = await inOwnProcess('methods.child.ts')
  return [['On 5,000 regions', 'Ratio'], ...Object.entries(times).map(([name, [own, other]]) => [name, ratio(own, other, name.includes('`options') || name.includes('`findBy') ? 3 : 1)])]
}
