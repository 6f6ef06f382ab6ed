<script setup lang="ts" generic="K extends LtrlCongruentKey">
const props = defineProps<{ list: K, keep?: unknown }>()
const model = defineModel<LtrlCodeOf<K>>({ required: true })
const rows = computed(() => useNuxtCongruent(props.list).options({ keep: props.keep }))
</script>

<template>
  <select v-model="model">
    <option
      v-for="row in rows"
      :key="String(row.value)"
      :value="row.value"
    >
      {{ row.label }}
    </option>
  </select>
</template>
