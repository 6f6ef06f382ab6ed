<script setup lang="ts">
const { status } = defineProps<{ status: LtrlStatus }>()
const row = computed(() => statuses.row(status))
</script>

<template>
  <span
    class="badge"
    :class="row.tone"
  ><component :is="row.icon" />{{ row.label }}</span>
</template>
