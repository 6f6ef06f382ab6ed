<script setup lang="ts">
enum Tag { Addon = 'ADDON', Library = 'LIBRARY' }
const tags = ltrl(Tag).withFields({ ADDON: { label: 'Add-on', rank: 1 }, LIBRARY: { rank: 2 } }).withFallback({ rank: 0 })
const status = useNuxtCongruent('status').withFallback({ badge: 'grey' })
const sizes = useNuxtTuple('sizes')
const report = JSON.stringify({
  values: useNuxtLtrlConfig(),
  rows: ['draft', 'billed', 'void', null].map(code => status.get(code)),
  kept: ['billed', 'void'].map(keep => status.options({ keep })),
  tags: [tags.options({ keep: 'THEME' }), tags.omit(Tag.Addon).toRecord(row => row.rank), tags.match(Tag.Addon, { ADDON: () => 1, LIBRARY: () => 2 })],
  sizes: [sizes.options(), ['xl', 'extra-large', null, 's'].sort(sizes.compare)],
})
</script>

<template>
  <p v-if="LtrlShopOpen">
    <StatusBadge status="draft" /> {{ LtrlRegion.Georgia_GE.iso }} {{ LtrlAccess.All }}
  </p>
  <pre>{{ report }}</pre>
</template>
