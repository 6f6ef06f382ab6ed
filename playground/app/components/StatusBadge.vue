<script setup lang="ts">
defineProps<{ status: string }>()
const statuses = useNuxtEnum('status')
</script>

<template>
  <span
    class="badge"
    :class="{ good: status === LtrlStatus.Placed, bad: status === LtrlStatus.Refused }"
  >{{ statuses.get(status)?.label ?? status }}</span>
</template>
