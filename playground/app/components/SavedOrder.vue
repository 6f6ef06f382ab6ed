<script setup lang="ts">
const { order } = defineProps<{ order: { name: string, status: LtrlStatus, plan: LtrlCodeOf<'plan'> } }>()
const plan = ref(order.plan)
</script>

<template>
  <p class="order">
    <label>{{ order.name }} <ListSelect
      v-model="plan"
      :list="useNuxtCongruent('plan')"
      :keep="order.plan"
    /></label>
    <StatusBadge :status="order.status" />
  </p>
</template>
