<script setup lang="ts" generic="Code extends string | number">
defineProps<{ list: LtrlList<Code>, keep?: NoInfer<Code> }>()
const model = defineModel<NoInfer<Code>>({ required: true })
</script>

<template>
  <select v-model="model">
    <option
      v-for="{ value, label } in list.options({ keep })"
      :key="value"
      :value
    >
      {{ label }}
    </option>
  </select>
</template>
