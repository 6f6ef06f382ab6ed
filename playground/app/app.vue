<script setup lang="ts">
const plan = ref<LtrlCodeOf<'plan'>>(LtrlPlan.Monthly.key)
const shipTo = ref<LtrlCodeOf<'shipTo'>>('NO')
const status = ref<LtrlStatus>(LtrlStatus.Draft)
const reply = ref('')

// As a database might give them: one has a plan that is retired, and one a status from a newer build.
const savedOrders: { name: string, status: LtrlStatus, plan: LtrlCodeOf<'plan'> }[] = JSON.parse(`[
  { "name": "Order 1", "status": "PLACED", "plan": 0 },
  { "name": "Order 2", "status": "ON_HOLD", "plan": 12 }
]`)

async function order(body: object): Promise<void> {
  try {
    reply.value = await $fetch('/api/order', { method: 'POST', body })
    status.value = LtrlStatus.Placed
  }
  catch (error) {
    reply.value = (error as { data?: Error }).data?.message ?? String(error)
    status.value = LtrlStatus.Refused
  }
}
</script>

<template>
  <main>
    <h1>{{ LtrlShopName }}</h1>

    <h2>Buttons from a tuple</h2>
    <p>
      <ShopButton
        v-for="variant in LtrlVariant"
        :key="variant"
        :variant
      >
        {{ useNuxtTuple('variant').label(variant) }}
      </ShopButton>
    </p>

    <h2>A form from option lists <StatusBadge :status /></h2>
    <form @submit.prevent="order({ plan, shipTo })">
      <label>Plan <ListSelect
        v-model="plan"
        :list="useNuxtCongruent('plan')"
      /></label>
      <label>Ship to <ListSelect
        v-model="shipTo"
        :list="useNuxtCongruent('shipTo')"
      /></label>
      <p>
        <ShopButton variant="primary">
          Order
        </ShopButton>
        <ShopButton
          variant="secondary"
          type="button"
          @click="order({ plan, shipTo: 'Atlantis' })"
        >
          Send a bad code
        </ShopButton>
      </p>
      <output>{{ reply }}</output>
    </form>

    <h2>Saved rows, with a retired plan and an unknown status</h2>
    <SavedOrder
      v-for="saved in savedOrders"
      :key="saved.name"
      :order="saved"
    />
  </main>
</template>
