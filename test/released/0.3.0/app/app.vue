<script setup lang="ts">
const state = useNuxtEnum('state')
const report = JSON.stringify({
  values: useNuxtLtrlConfig(),
  named: [LtrlShopOpen, LtrlUpload, LtrlSizes, LtrlState, LtrlAccess, LtrlStatus.Open, LtrlRegion.Georgia_GE, Object.keys(LtrlRegion)],
  alias: [state.keyOf(LtrlState.Settled), state.codes, state.options()],
  guards: [state.has(1), state.has('1'), useNuxtCongruent('status').has('draft'), useNuxtTuple('sizes').pick('s').has('m')],
  copy: useNuxtConstant('upload').clone({ exact: true }),
  schema: useNuxtCongruent('status')['~standard'].jsonSchema.input({ target: 'draft-07' }),
})
</script>

<template>
  <p>{{ LtrlShopOpen }} {{ LtrlSizes.join('') }} {{ LtrlUpload.maxMb }} {{ LtrlState.Settled }}</p>
  <pre>{{ report }}</pre>
</template>
