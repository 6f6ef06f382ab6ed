import { type Code, type Fields, isObject, type Scalar } from './data'

export type LtrlKind = 'constant' | 'tuple' | 'enum' | 'congruent'
export type EnumData = Readonly<Record<string, Code>>
/** Checked data. A congruent is always an array here, however it was written. */
export type Data = Scalar | readonly Code[] | EnumData | readonly Fields[]

export function kindOf(data: Data): LtrlKind {
  if (!isObject(data)) return 'constant'
  if (!Array.isArray(data)) return 'enum'
  return isObject(data[0]) ? 'congruent' : 'tuple'
}

export function identifierOf(fields: string[]): string | undefined {
  return ['key', 'id', 'value'].find(field => fields.includes(field))
}
