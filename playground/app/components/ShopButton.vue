<script setup lang="ts">
defineProps<{ variant: LtrlTupleItem<'variant'> }>()
</script>

<template>
  <button :class="variant">
    <slot />
  </button>
</template>
