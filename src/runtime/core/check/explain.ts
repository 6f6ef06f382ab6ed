// Gives each issue its hint. Where settings would admit the data, it works them out.
import { type Fields, isObject, isPlain, ownField } from '../data'
import { describe, pathTo } from '../text'
import { type Located, mostCommon, type Report, type ReportWithHint, type Settings } from './issue'
import { checkJson, TOO_DEEP, TOO_LARGE } from './json'
import { checkMembers } from './members'
import { NO_CODE, NOT_ON_EVERY_OPTION, type Shape, shapeOf } from './options'
import { printLongForm } from './print-settings'
import { NO_SETTING, UNFIT_SETTING, type Written } from './settings'

export interface DataIssue {
  path: string
  problem: string
  hint: string
}

const SHOWN_FIELDS = 20
const AS_CONSTANT = { kind: 'constant' }

const SETTING_RULES: Record<string, string> = {
  code: 'It names the field that holds each option\'s code.',
  label: 'It names the field that holds each option\'s label, or is false on any list.',
  optional: 'It lists the fields that some options lack, or is true.',
  kind: 'Its one value is \'constant\'.',
  flags: 'It is \'position\', \'value\', or an array of the codes in the order of their bits.',
  stored: 'Its one value is true.',
  renamed: 'It is an array of { from, to }.',
  removed: 'It is an array of codes.',
}

const quoteField = (field: string): string => `\`${pathTo('', field)}\``

/** Whether every option has a distinct value there, of one scalar type. */
export function canHoldCodes(options: readonly Fields[], field: string): boolean {
  const codes = options.map(option => ownField(option, field))
  const type = typeof codes[0]
  const isScalarType = type !== 'object' && type !== 'undefined'
  return isScalarType && codes.every(code => typeof code === type) && new Set(codes).size === codes.length
}

/** The data's options, when it is a list of nothing else. */
function optionsOf(data: unknown, path: string): Located<Fields>[] {
  let isValid = isObject(data)
  const members = isValid ? checkMembers(data as object, path, () => isValid = false) : []
  return isValid && isPlain(members[0]![1]) ? members as Located<Fields>[] : []
}

/** The field most likely to hold the codes: one that is named like a code, else the first that could. */
function suggestCode(options: Fields[], { code, fields }: Shape): string | undefined {
  const namedLikeCodes = fields.filter(field => /(?:^|[_-])(?:key|id|value|code|slug)$/.test(field))
  const isText = (field: string): boolean => /^(?:label|name|title|display|description)$/.test(field)
  const candidates = [code ?? [], namedLikeCodes, fields.filter(field => !isText(field)), fields].flat()
  return candidates.find(field => canHoldCodes(options, field))
}

/** Every setting that the options need, so that one paste is enough. */
function suggestSettings(located: Located<Fields>[], settings: Settings): Settings {
  const options = located.map(([, option]) => option)
  const shape = shapeOf(located, settings)
  const code = suggestCode(options, shape)
  if (code === undefined) return AS_CONSTANT

  const suggested: Settings = code === shape.code ? { ...settings } : { ...settings, code }
  const { varying } = shapeOf(located, suggested)
  if (varying.length) suggested.optional = [...settings.optional as string[] | undefined ?? [], ...varying]
  const labels = options.map(option => ownField(option, settings.label ?? 'label'))
  if (labels.some(label => label !== undefined && typeof label !== 'string')) suggested.label = false
  return suggested
}

/** Names an option whose fields differ from the usual ones, beside one that has those. */
function compareFields(options: Located<Fields>[], varying: Set<string>): Omit<DataIssue, 'hint'> {
  const fieldsOf = (option: Fields): string[] => Object.keys(option).filter(field => varying.has(field))
  const shapes = options.map(([, option]) => JSON.stringify(fieldsOf(option).sort()))
  const usualShape = mostCommon(shapes)
  const [usualPath, usual] = options[shapes.indexOf(usualShape)]!
  const [oddPath, odd] = options[shapes.findIndex(shape => shape !== usualShape)]!

  const extra = fieldsOf(odd).find(field => !Object.hasOwn(usual, field))
  const missing = fieldsOf(usual).find(field => !Object.hasOwn(odd, field))
  if (extra !== undefined && missing !== undefined) {
    return { path: oddPath, problem: `has ${quoteField(extra)}, but \`${usualPath}\` has ${quoteField(missing)}` }
  }
  const [lacking, having, field] = extra === undefined ? [oddPath, usualPath, missing!] : [usualPath, oddPath, extra]
  const problem = `has no ${quoteField(field)}, so \`${pathTo(having, field)}\` ${NOT_ON_EVERY_OPTION}`
  return { path: lacking, problem }
}

function explainSetting(name: string, settings: Settings, fields: string[]): Omit<DataIssue, 'path'> {
  const rule = ownField(SETTING_RULES, name)
  const names = Object.keys(SETTING_RULES).map(quoteField).join(', ')
  if (!rule) return { problem: 'is not a setting', hint: `Use one of ${names}.` }
  if (name !== 'kind' && 'kind' in settings) return { problem: 'does not apply to a constant', hint: 'Remove it.' }

  const takesFields = ['code', 'label', 'optional'].includes(name)
  const unknown = [settings[name]].flat().find(value => typeof value === 'string' && !fields.includes(value))
  if (!takesFields || unknown === undefined) return { problem: 'does not fit the data', hint: `${rule}` }
  if (!fields.length) return { problem: 'names a field, but the list holds no options', hint: 'Remove it.' }
  const shown = fields.slice(0, SHOWN_FIELDS).map(quoteField).join(', ')
  return { problem: `names ${describe(unknown)}, which no option has`, hint: `The fields are ${shown}.` }
}

/** The data must have passed `checkJson`. */
function createExplainer({ data, settings = {} }: Written, root: string): (path: string, problem: string) => DataIssue {
  const options = 'kind' in settings ? [] : optionsOf(data, root)
  const { fields, varying } = shapeOf(options, settings)
  let suggested: Settings | undefined

  return (path, problem) => {
    if (problem === NO_SETTING) return { path, problem, hint: 'Write the data itself, or add a setting.' }
    if (problem === UNFIT_SETTING) {
      const name = Object.keys(settings).find(each => pathTo(root, each) === path)!
      return { path, ...explainSetting(name, settings, fields) }
    }

    suggested ??= suggestSettings(options, settings)
    const hint = (advice: string): string => {
      const way = suggested === AS_CONSTANT ? 'Correct it, or keep the data as one constant' : advice
      return `${way}: ${printLongForm(data, suggested!)}`
    }
    if (problem === NO_CODE) return { path, problem, hint: hint('Name the field that holds each code') }
    if (problem !== NOT_ON_EVERY_OPTION) return { path, problem, hint: hint('Correct it, or allow it') }

    // Keyed objects with nothing in common but their keys are more likely groups of settings.
    const isUnrelated = !Array.isArray(data) && varying.length === fields.length - 1 && suggested !== AS_CONSTANT
    const alternative = isUnrelated ? ` Or keep the data as one constant: ${printLongForm(data, AS_CONSTANT)}` : ''
    return { ...compareFields(options, new Set(varying)), hint: hint('Correct the name, or allow it') + alternative }
  }
}

function explainJson(path: string, problem: string): DataIssue {
  const hint = { [TOO_DEEP]: 'Flatten it.', [TOO_LARGE]: 'Split it.' }[problem] ?? 'Write plain JSON data.'
  return { path, problem, hint: problem === 'is null' ? 'Give it a value, or remove it.' : hint }
}

/** Wraps `report`, so that every issue of this literal has a hint. */
export function withExplanations(written: Written, root: string, report: ReportWithHint): Report {
  let explain: typeof explainJson | undefined

  function chooseExplainer(): typeof explainJson {
    let isJson = written.data !== null
    for (const part of [written.data, written.settings ?? {}]) checkJson(part, root, () => isJson = false)
    return isJson ? createExplainer(written, root) : explainJson
  }
  return (path, problem) => {
    const issue = (explain ??= chooseExplainer())(path, problem)
    report(issue.path, issue.problem, issue.hint)
  }
}
