<script setup lang="ts">
defineProps<{ status: string }>()
const statuses = useNuxtCongruent('status').withFallback({ badge: 'grey' })
</script>

<template>
  <b :class="statuses.get(status).badge">{{ statuses.label(status) }}</b>
</template>
