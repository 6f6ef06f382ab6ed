import { createConfigForNuxt } from '@nuxt/eslint-config/flat'

export default createConfigForNuxt({
  features: { tooling: true, stylistic: true },
}).append(
  { ignores: ['test/tmp'] },
  { files: ['src/**/*.ts'], rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] } },
  { files: ['**/pages/**/*.vue', '**/app.vue'], rules: { 'vue/multi-word-component-names': 'off' } },
  {
    files: ['src/{codegen,model,runtime}/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['@nuxt/*', 'nuxt', 'nuxt/*', 'vue', 'node:*', '**/nuxt/*', '**/sources/*'] }] },
  },
)
