import { addDevServerHandler } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { defineEventHandler, getRequestHeader, setResponseHeaders, setResponseStatus } from 'h3'
import { type Issue, formatErrors } from '../model/issue'
import { logger } from './meta'

const HEADER = 'x-ltrl-errors'

function printPage(message: string, revision: string): string {
  const text = message.replace(/[&<>]/g, char => `&#${char.charCodeAt(0)};`)
  return `<!doctype html>
<html lang="en" style="color-scheme: light dark">
<meta charset="utf-8">
<title>nuxt-ltrl</title>
<pre role="alert" style="margin: 2rem; font: 15px/1.7 ui-monospace, monospace; white-space: pre-wrap">${text}</pre>
<script>
  const poll = () => fetch(location.href, { method: 'HEAD', headers: { accept: 'text/html' } })
    .then(({ headers }) => headers.get('${HEADER}') === '${revision}' ? setTimeout(poll, 500) : location.reload(), () => setTimeout(poll, 500))
  poll()
</script>`
}

/** Returns a function that sets the current errors. While there are any, they stand in for every page. */
export function addErrorPage(nuxt: Nuxt): (errors: Issue[]) => void {
  let message = ''
  let revision = ''
  let reloadBrowsers: (() => void) | undefined

  nuxt.hook('vite:serverCreated', (server, { isClient }) => {
    if (isClient) reloadBrowsers = () => server.ws.send({ type: 'full-reload' })
  })
  addDevServerHandler({
    route: '/',
    handler: defineEventHandler((event) => {
      if (!message || !getRequestHeader(event, 'accept')?.includes('text/html')) return
      setResponseStatus(event, 500)
      setResponseHeaders(event, { 'content-type': 'text/html; charset=utf-8', [HEADER]: revision })
      return printPage(message, revision)
    }),
  })

  return (errors) => {
    const next = errors.length ? formatErrors(errors) : ''
    if (next === message) return
    message = next
    revision = String(Date.now())
    if (message) logger.error(message)
    else logger.success('The errors are fixed.')
    reloadBrowsers?.()
  }
}
