import { createConfigForNuxt } from '@nuxt/eslint-config/flat'

export default createConfigForNuxt({
  features: { tooling: true, stylistic: true },
}).append(
  { ignores: ['*/tmp'] },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@stylistic/max-len': ['error', { code: 120 }],
    },
  },
  // Playwright's `innerText` is a method, and reads what a user sees.
  { files: ['test/**'], rules: { 'unicorn/prefer-dom-node-text-content': 'off' } },
  { files: ['**/pages/**/*.vue', '**/app.vue'], rules: { 'vue/multi-word-component-names': 'off' } },
  {
    files: ['src/{codegen,model,runtime,storage}/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['@nuxt/*', 'nuxt', 'nuxt/*', 'vue', 'node:*', '**/nuxt/*', '**/sources/*'] }] },
  },
)
