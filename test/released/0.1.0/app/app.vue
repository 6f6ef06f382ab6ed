<script setup lang="ts">
import { describeAll } from '#shared/describe-all'

const report = JSON.stringify({ ...describeAll(), runtimeConfig: useRuntimeConfig().public.ltrl })
</script>

<template>
  <RoleBadge size="xl" />
  <pre>{{ report }}</pre>
</template>
