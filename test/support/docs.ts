import { appAt, root } from './app.ts'

/** The path and code of each block in a page whose first line is a comment naming its file. */
export function filesShownIn(page) {
  return [...appAt(root).read(page).matchAll(/```\w+\n(?:\/\/|<!--) (\S+)(?: -->)?\n(.*?)```/gs)].map(([, path, code]) => [path, code])
}
