<script setup lang="ts">
const status = useNuxtCongruent('status')
const level = useNuxtEnum('level')
const report = JSON.stringify({
  values: useNuxtLtrlConfig(),
  rows: ['draft', 'billed', 'void'].map(code => status.get(code) ?? null),
  kept: ['billed', 'void'].map(keep => status.options({ keep, label: row => row.value })),
  records: [status.toRecord(row => row.tags), level.toRecord(row => row.label)],
  oldCode: [status.label('draft' as never), level.keyOf(9 as never), level.get('9'), level.asLabels().options()],
})
</script>

<template>
  <p>{{ status.get('draft')?.label }} {{ LtrlWords.Of.label }}</p>
  <pre>{{ report }}</pre>
</template>
