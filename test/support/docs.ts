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
