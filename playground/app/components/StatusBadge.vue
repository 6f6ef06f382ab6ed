<script setup lang="ts">
const { status } = defineProps<{ status: string }>()
const row = computed(() => statuses.get(status))
</script>

<template>
  <span
    class="badge"
    :class="row.tone"
  ><component :is="row.icon" />{{ row.label }}</span>
</template>
