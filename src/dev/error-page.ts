import type { IncomingMessage, ServerResponse } from 'node:http'
import { addDevServerHandler, addVitePlugin, resolveServerVariant } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { fromNodeMiddleware } from 'h3'
import { formatErrors, type Issue } from '../model/issue'
import { trackViteServer } from '../host/kit'
import { logger } from '../host/meta'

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
  const poll = () => fetch(location.href, { method: 'HEAD', headers: { accept: 'text/html' } })
    .then(({ headers }) => headers.get('${HEADER}') === '${revision}' ? wait() : location.reload(), wait)
  poll()
</script>`
}

function addDevMiddleware(middleware: Middleware): void {
  const hasNitro = resolveServerVariant({ nitro2: true, nitro3: true, nuxt: false })
  if (hasNitro) return addDevServerHandler({ route: '/', handler: fromNodeMiddleware(middleware) })
  addVitePlugin({ name: 'nuxt-ltrl:error-page', configureServer: server => void server.middlewares.use(middleware) })
}

/** Returns a function that sets the current errors. While there are any, they stand in for every page. */
export function addErrorPage(nuxt: Nuxt): (errors: Issue[]) => void {
  let message = ''
  let revision = ''
  const getServer = trackViteServer(nuxt)

  addDevMiddleware((request, response, next) => {
    if (!message || !request.headers.accept?.includes('text/html')) return next()
    response.writeHead(500, { 'content-type': 'text/html; charset=utf-8', [HEADER]: revision })
    response.end(printPage(`[nuxt-ltrl] ${message}`, revision))
  })

  return (errors) => {
    const next = errors.length ? formatErrors(errors) : ''
    if (next === message) return
    message = next
    revision = String(Date.now())
    if (message) logger.error(message)
    else logger.success('The errors are fixed.')
    getServer()?.ws.send({ type: 'full-reload' })
  }
}
