<script setup lang="ts">
const status = useLtrlLabels('status')
const menu = useNuxtCongruent('menu')
const report = JSON.stringify({
  values: useNuxtLtrlConfig(),
  named: [LtrlStatus, LtrlLevel, LtrlDay, LtrlRegion.Georgia, LtrlRegion.Georgia_US_GA, LtrlAnswer.No],
  translated: [status.options(), useLtrlLabels('menu').options({ filter: row => !row.badge })],
  rows: [menu.options(), useNuxtCongruent('region').options(), useNuxtTuple('currency').options()],
  upload: [useNuxtConstant('upload').eval({ types: ['png'], maxMb: 5 }), useNuxtConstant('upload').clone()],
  text: [String(useNuxtEnum('level')), menu.eval('/')],
})
</script>

<template>
  <p>{{ status.label(LtrlStatus.Paid.key) }} {{ LtrlDay.Sunday.label }}</p>
  <pre>{{ report }}</pre>
</template>
