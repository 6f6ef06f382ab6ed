import { appAt, root } from './app.ts'

/** The path and code of each block in a page whose first line is a comment naming its file. */
export function filesShownIn(page) {
  return [...appAt(root).read(page).matchAll(/```\w+\n(?:\/\/|<!--) (\S+)(?: -->)?\n(.*?)```/gs)].map(([, path, code]) => [path, code])
}

/** The files of a page's diff blocks, on each side of the change. */
export function changesShownIn(page) {
  const blocks = [...appAt(root).read(page).matchAll(/```diff\n (?:\/\/|<!--) (\S+)(?: -->)?\n(.*?)```/gs)]
  const without = other => Object.fromEntries(blocks.map(([, path, diff]) =>
    [path, diff.split('\n').filter(line => !line.startsWith(other)).map(line => line.slice(1)).join('\n')]))
  return { before: without('+'), after: without('-') }
}

/** The lines of a page's `js` blocks. One that ends in a comment is an example, and the comment is its result. */
export function examplesIn(page) {
  const lines = [...appAt(root).read(page).matchAll(/```js\n(.*?)\n```/gs)].flatMap(([, code]) => code.split('\n'))
  return lines.map(line => line.split(' // ')).map(([code, result]) => ({ code, result }))
}
