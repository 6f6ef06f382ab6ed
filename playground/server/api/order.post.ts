const order = ltrlCodec({ plan: useNuxtCongruent('plan'), shipTo: useNuxtCongruent('shipTo') })

export default defineEventHandler(async (event) => {
  // Whatever the validator throws becomes a 400 with its message.
  const { plan, shipTo } = await readValidatedBody(event, body => order.decode(body) ?? {})
  if (!plan || !shipTo) throw createError({ statusCode: 400, message: 'Send a plan and a shipTo.' })
  return `${plan.label} plan for €${plan.price}, shipped to ${shipTo.name}.`
})
