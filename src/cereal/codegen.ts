import { printFile, PURE } from '../codegen/file'
import { printValue, quote } from '../codegen/json'
import { printBlock, printCodes, printTable, printType, printUnion } from '../codegen/type'
import type { Json, Scalar } from '../runtime/core/data'
import type { Group } from './model'

/** Each function of a group, and the member of `CerealGroup` behind it. */
export function functionsOf({ word }: Group): [name: string, member: string][] {
  return [[`is${word}`, 'is'], [`use${word}`, 'use'], [`use${word}sConfig`, 'config'], [`use${word}sKeys`, 'keys']]
}

function printFunctions(group: Group): string[] {
  const data = printValue(Object.fromEntries(group.entries))
  return [
    `const ${group.name} = ${PURE} createGroup("${group.name}", ${data})`,
    ...functionsOf(group).map(([name, member]) => `export const ${name} = key => ${group.name}.${member}(key)`),
  ]
}

export function printCerealModule(groups: Group[], runtimeDir: string): string {
  return printFile([
    `import { createGroup } from ${quote(`${runtimeDir}/app/cereal.js`)}`,
    ...groups.flatMap(printFunctions),
  ])
}

function printGroupTypes(group: Group): string[] {
  const { word, entries } = group
  const groupType = `runtime.CerealGroup<${word}Data>`
  const printItems = (data: Json): string => group.name === 'options'
    ? printUnion((data as Json[]).map(printType))
    : printCodes([data].flat() as Scalar[])
  return [
    ...printTable(`${word}Data`, entries.map(([key, data]) => [key, printType(data)])),
    ...printTable(`${word}Items`, entries.map(([key, data]) => [key, printItems(data)])),
    ...functionsOf(group).map(([name, member]) => `export declare const ${name}: ${groupType}["${member}"]`),
  ]
}

function printGlobalTypes({ name, word, entries }: Group): string[] {
  return [
    `type ${word} = ${printCodes(entries.map(([key]) => key))}`,
    // Apps type a prop as `EnumValue<E>`, so that is the union of items and not the array.
    `type ${word}Value<K extends ${word}> = ${word}${name === 'options' ? 'Data' : 'Items'}[K]`,
    ...name === 'constants' ? [] : [`type ${word}ValueItem<K extends ${word}> = ${word}Items[K]`],
    `type ${word}Template = runtime.Cereal${name === 'options' ? 'Options' : word}`,
  ]
}

export function printCerealDeclarations(groups: Group[], runtimeDir: string): string {
  return printFile([
    `import type * as runtime from ${quote(`${runtimeDir}/app/cereal.js`)}`,
    ...groups.flatMap(printGroupTypes),
    ...printBlock('declare global', groups.flatMap(printGlobalTypes)),
  ])
}
