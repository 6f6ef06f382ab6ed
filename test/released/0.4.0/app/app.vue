<script setup lang="ts">
const report = JSON.stringify({
  values: useNuxtLtrlConfig(),
  named: [LtrlState, LtrlAccess, LtrlRank.Mate, LtrlHttp.NotFound, LtrlCountry],
  table: [useNuxtEnum('country').options(), useNuxtCongruent('http').label(404)],
  schema: useNuxtCongruent('rank')['~standard'].jsonSchema.input({ target: 'draft-07' }),
})
</script>

<template>
  <p><AnswerText answer /> {{ useAppConfig().firstSize }} {{ LtrlCountry.Dk }}</p>
  <pre>{{ report }}</pre>
</template>
