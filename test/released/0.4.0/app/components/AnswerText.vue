<script setup lang="ts">
defineProps<{ answer?: LtrlCodeOf<'answer'> }>()
</script>

<template>
  <b>{{ answer }}</b>
</template>
