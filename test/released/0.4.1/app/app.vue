<script setup lang="ts">
const status = useNuxtCongruent('status')
const report = JSON.stringify({
  values: useNuxtLtrlConfig(),
  oldCode: [status.has('draft'), status.evalKey('draft'), status.indexOf('draft' as never), status.tryParse('draft')],
  rows: [status.options(), status.options({ deprecated: true, label: row => row.value })],
  found: [status.findBy('label', 'Billed'), status.findBy('tags', ['new']), status.findBy('absent' as never, 1 as never) ?? null],
})
</script>

<template>
  <p>{{ LtrlCommits.Types.feat.title }} {{ LtrlPython[1] }} {{ LtrlUSStates[0] }}</p>
  <pre>{{ report }}</pre>
</template>
