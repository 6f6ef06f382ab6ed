import type { IncomingMessage, ServerResponse } from 'node:http'
import { addDevServerHandler, addVitePlugin } from '@nuxt/kit'
import { fromNodeMiddleware } from 'h3'
import { formatErrors, type Issue } from '../model/issue'
import { logger } from '../host/meta'
import type { Context } from '../nuxt/context'

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void

const HEADER = 'x-ltrl-errors'

function printPage(message: string, revision: string): string {
  const text = message.replace(/[&<>]/g, char => `&#${char.charCodeAt(0)};`)
  return `<!doctype html>
<html lang="en" style="color-scheme: light dark">
<meta charset="utf-8">
<title>nuxt-ltrl</title>
<pre role="alert" style="margin: 2rem; font: 15px/1.7 ui-monospace, monospace; white-space: pre-wrap">${text}</pre>
<script>
  const wait = () => setTimeout(poll, 500)
  const poll = () => fetch(location.href, { method: 'HEAD', headers: { '${HEADER}': 'poll' } })
    .then(({ headers }) => headers.get('${HEADER}') === '${revision}' ? wait() : location.reload(), wait)
  poll()
</script>`
}

function addDevMiddleware({ server }: Context, middleware: Middleware): void {
  if (server.kind !== 'other') return addDevServerHandler({ route: '/', handler: fromNodeMiddleware(middleware) })
  addVitePlugin({ name: 'nuxt-ltrl:error-page', configureServer: vite => void vite.middlewares.use(middleware) })
}

/** Returns a function that sets the current errors. While there are any, they stand in for every page. */
export function addErrorPage(context: Context): (errors: Issue[]) => void {
  let message = ''
  let revision = ''

  addDevMiddleware(context, (request, response, next) => {
    // The error page polls with this header. It is answered here, since the app may be slow or be in the middle of a
    // build.
    if (request.headers[HEADER]) return void response.writeHead(204, { [HEADER]: revision }).end()
    if (!message || !request.headers.accept?.includes('text/html')) return next()
    response.writeHead(500, { 'content-type': 'text/html; charset=utf-8' })
    response.end(printPage(`[nuxt-ltrl] ${message}`, revision))
  })

  return (errors) => {
    const next = errors.length ? formatErrors(errors) : ''
    if (next === message) return
    message = next
    revision = String(Date.now())
    if (message) logger.error(message)
    else logger.success('The errors are fixed.')
    context.getViteServer()?.ws.send({ type: 'full-reload' })
  }
}
