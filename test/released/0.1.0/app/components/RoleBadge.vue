<script setup lang="ts">
withDefaults(defineProps<{ role?: LtrlRole, size: LtrlTupleItem<'sizes'> }>(), { role: LtrlRole.InChief })
</script>

<template>
  <p>{{ useNuxtEnum('role').label(role) }} {{ size }} {{ LtrlRole.Reader }} {{ useEnum('tone')[1] }}</p>
</template>
