<script setup lang="ts">
const { order } = defineProps<{ order: { name: string, status: string, plan: LtrlCodeOf<'plan'> } }>()
const plan = ref(order.plan)
</script>

<template>
  <p class="order">
    <label>{{ order.name }} <ListSelect
      v-model="plan"
      list="plan"
      :keep="order.plan"
    /></label>
    <StatusBadge :status="order.status" />
  </p>
</template>
