const warned = /* #__PURE__ */ new Set<string>()

export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`[nuxt-ltrl] ${message}`)
  warned.add(message)
}
