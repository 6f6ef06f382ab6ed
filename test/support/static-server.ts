import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'

const TYPES = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript', '.json': 'application/json', '.css': 'text/css' }

createServer(async (request, response) => {
  const { pathname } = new URL(request.url, 'http://127.0.0.1')
  const file = join('.', pathname, extname(pathname) ? '' : 'index.html')
  const body = await readFile(file).catch(() => undefined)
  response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(file)] ?? 'text/plain' }).end(body)
}).listen(Number(process.env.PORT), '127.0.0.1')
