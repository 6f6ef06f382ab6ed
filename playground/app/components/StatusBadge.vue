<script setup lang="ts">
withDefaults(defineProps<{ status?: LtrlStatus }>(), { status: LtrlStatus.Draft })
</script>

<template>
  <span
    class="badge"
    :class="{ good: status === LtrlStatus.Placed, bad: status === LtrlStatus.Refused }"
  >{{ useNuxtEnum('status').label(status) }}</span>
</template>
