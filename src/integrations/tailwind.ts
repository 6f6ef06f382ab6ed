// Tailwind 4 makes CSS for the classes that it finds in the app's folder. Literals are not in there.
import { addVitePlugin } from '@nuxt/kit'
import { dirname } from 'pathe'
import { importPath } from '../codegen/file'
import { quote } from '../codegen/json'
import { stringsOf } from './strings'
import { addLiveFile, type Context, GENERATED_DIR } from '../nuxt/context'

const FILE_NAME = 'strings.txt'
const CSS_ID = /\.css(?:\?(?!raw|url)|$)|&lang\.css/
/** Tailwind may be any number of imports away. */
const MAY_USE_TAILWIND = /@import|@tailwind/
const LEFT_OVER = new RegExp(String.raw`@source "[^"]*${GENERATED_DIR}/${FILE_NAME}";?`, 'g')

export function addTailwindSource(context: Context): void {
  let hasTailwind = false
  const file = addLiveFile(context, FILE_NAME, literals => stringsOf(literals).join('\n'), () => {
    // Vite doesn't watch the build folder.
    if (hasTailwind) context.getViteServer()?.watcher.emit('change', file)
  })

  // Both edits are at the end of the file, so its source map still holds.
  addVitePlugin({
    name: 'nuxt-ltrl:tailwind-source',
    configResolved({ plugins }) {
      hasTailwind ||= plugins.some(plugin => plugin.name.startsWith('@tailwindcss/vite'))
    },
    transform: {
      order: 'pre',
      handler(code, id) {
        if (!hasTailwind || !CSS_ID.test(id) || !MAY_USE_TAILWIND.test(code)) return
        const source = importPath(dirname(id.split('?')[0]!), file)
        return { code: `${code}\n@source ${quote(source)};\n`, map: null }
      },
    },
  })
  // From the files that Tailwind turned out to have no part in.
  addVitePlugin({
    name: 'nuxt-ltrl:tailwind-left-over',
    transform(code, id) {
      if (!hasTailwind || !CSS_ID.test(id) || !code.includes(FILE_NAME)) return
      return { code: code.replace(LEFT_OVER, ''), map: null }
    },
  })
}
