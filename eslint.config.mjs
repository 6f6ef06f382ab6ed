import { createConfigForNuxt } from '@nuxt/eslint-config/flat'

/** Each folder of src/, and the others that it may import. They stand in order, so there is no circle. */
const ROOMS = {
  runtime: [],
  model: ['runtime'],
  storage: ['runtime', 'model'],
  codegen: ['runtime', 'model'],
  host: ['runtime'],
  sources: ['runtime', 'model', 'host'],
  nuxt: ['runtime', 'model', 'storage', 'codegen', 'host', 'sources'],
  integrations: ['runtime', 'model', 'codegen', 'host', 'sources', 'nuxt'],
  dev: ['runtime', 'model', 'codegen', 'host', 'nuxt'],
  cereal: ['runtime', 'model', 'codegen', 'host', 'sources', 'nuxt'],
}
const PLAIN_ROOMS = ['runtime', 'model', 'storage', 'codegen']

function onlyImports(room, allowed) {
  const others = Object.keys(ROOMS).filter(other => other !== room && !allowed.includes(other))
  const patterns = [{ regex: `^(\\.\\./)+(module$|(${others.join('|')})(/|$))`, message: 'See docs/architecture.md.' }]
  if (PLAIN_ROOMS.includes(room)) patterns.push({ regex: '^(@nuxt/|node:|(nuxt|vue)(/|$))', message: 'This folder is plain code.' })
  return { files: [`src/${room}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

export default createConfigForNuxt({
  features: { tooling: true, stylistic: true },
}).append(
  { ignores: ['*/tmp', 'test/fixtures/*/generated'] },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-expressions': ['error', { allowShortCircuit: false, allowTernary: false }],
      '@stylistic/max-len': ['error', { code: 120 }],
    },
  },
  // Playwright's `innerText` is a method, and reads what a user sees.
  { files: ['test/**'], rules: { 'unicorn/prefer-dom-node-text-content': 'off' } },
  { files: ['**/pages/**/*.vue', '**/app.vue'], rules: { 'vue/multi-word-component-names': 'off' } },
  ...Object.entries(ROOMS).map(([room, allowed]) => onlyImports(room, allowed)),
)
