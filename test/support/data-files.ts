import { Buffer } from 'node:buffer'

export const SAMPLE = [{ key: 'NO', label: 'Norge – 挪威', since: '2024-01-01', rate: 2.5 }]

const json = `${JSON.stringify(SAMPLE, null, 2)}\n`
const yaml = '- key: NO\n  label: Norge – 挪威\n  since: 2024-01-01\n  rate: 2.5\n'
const utf16 = text => Buffer.from(text, 'utf16le')

function savedForms(name, text, extension) {
  const forms = {
    clean: text,
    bom: `\uFEFF${text}`,
    crlf: text.replaceAll('\n', '\r\n'),
    cr: text.replaceAll('\n', '\r'),
    little: utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
    big: utf16(`\uFEFF${text}`).swap16(),
    unended: text.trimEnd(),
  }
  return Object.fromEntries(Object.entries(forms).map(([form, contents]) => [`${name}-${form}.${extension}`, contents]))
}

/** `SAMPLE`, as people and their editors save it. */
export const SAVED_FORMS = {
  ...savedForms('json', json, 'json'),
  ...savedForms('yaml', yaml, 'yaml'),
  'comments.json': `// Places\n${json.replace('2.5', '2.5, /* percent */').replace('}', '},')}`,
  'plain.jsonc': json,
  'upper.JSON': json,
  'marked.YML': `# Places\n---\n${yaml}...\n`,
}

const laughs = Array.from({ length: 12 }, (_, level) => `l${level + 1}: &l${level + 1} [${Array.from({ length: 9 }).fill(`*l${level}`)}]`).join('\n')

/** Name, contents, and the line and message of the error. */
export const BROKEN_FILES = [
  ['twice.json', '{\n"a": 1,\n"a": 2\n}', '3: The key `a` is written twice'],
  ['again.yaml', 'a: 1\r\n"a": 2', '2: The key `a` is written twice'],
  ['large.json', '[\n9007199254740993]', '2: A number cannot hold `9007199254740993` exactly'],
  ['huge.yaml', '- 1\n- 12345678901234567890', '2: A number cannot hold `12345678901234567890`'],
  ['fine.json', '[0.12345678901234567890123]', '1: A number cannot hold `0.12345678901234567890123`'],
  ['tiny.json', '[1e-999]', '1: A number cannot hold `1e-999`'],
  ['endless.yaml', '- .inf', '1: A number cannot hold `.inf`'],
  ['zeros.yaml', '- 1\n- 007', '2: `007` would be read as 7. Quote it to keep the zeros.'],
  ['plus.yaml', '- +44', '1: `+44` would be read as 44'],
  ['colour.yaml', 'a: b\nred: #f00', '2: `#f00` would be read as a comment'],
  ...[['json', json], ['yaml', yaml]].flatMap(([extension, text]) => Object.entries({
    latin: Buffer.from(text.replace('Norge', 'Norvège'), 'latin1'),
    cut: Buffer.concat([utf16(`\uFEFF${text}`), Buffer.from([0x20])]),
    unmarked: utf16(text),
    unmarkedBig: utf16(text).swap16(),
    unmarkedAscii: utf16(text.replace(/\P{ASCII}/gu, '')),
    utf32: Buffer.from(Uint32Array.from(`\uFEFF${text}`, char => char.codePointAt(0)).buffer),
  }).map(([form, bytes]) => [`${form}-${extension}.${extension}`, bytes, 'The file is neither UTF-8, nor UTF-16 with a byte-order mark. Save it as UTF-8.'])),
  ['comma.json', '[\n1\n2]', '3: This is not valid JSON (comma expected)'],
  ['after.json', '[1]\n[2]', '2: This is not valid JSON (end of file expected)'],
  ['tab.yaml', 'a:\n\tb: 1', '2: This is not valid YAML (Tabs are not allowed as indentation). The line is indented with a tab'],
  ['tabbed.yaml', '- key: a\n\tlabel: b', '2: This is not valid YAML (Unexpected scalar at node end). The line is indented with a tab. Use spaces.'],
  ['copied.yaml', '- key:\u00A0a\n  label: b', '1: This is not valid YAML (Implicit keys need to be on a single line). The line has a non-breaking space'],
  ['pasted.json', '[\n\u00A0 1]', '2: This is not valid JSON (invalid symbol). The line has a non-breaking space'],
  ['french.json', '["Oui\u00A0!" 1]', '1: This is not valid JSON (comma expected). Correct it.'],
  ['tag.yaml', '- !!binary aGk=', '1: This is not valid YAML (Unresolved tag'],
  ['two.yaml', '- a\n---\n- b', '2: A second YAML document'],
  ['empty.json', '', '1: The file is empty'],
  ['remarks.jsonc', '// nothing\n', '1: The file is empty'],
  ['blank.yaml', '# nothing\n---\n', '1: The file is empty'],
  ['deep.json', '['.repeat(100_000), '1: The data is nested more than 32 deep'],
  ['deeper.yaml', `${'['.repeat(40)}${']'.repeat(40)}`, '1: The data is nested more than 32 deep'],
  ['deepest.yaml', '['.repeat(100_000), '1: The data is nested more than 32 deep'],
  ['steps.yaml', `${'- '.repeat(100_000)}a`, '1: The data is nested more than 32 deep'],
  ['loop.yaml', '&a [*a]', '1: The alias `a` comes before the end of its anchor'],
  ['laughs.yaml', `l0: &l0 x\n${laughs}`, '9: The aliases stand for more than 8000000 values'],
  ['heavy.json', Buffer.alloc(16 * 1024 * 1024 + 1, ' '), 'The file has 16777217 bytes'],
]
