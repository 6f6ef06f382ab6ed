function codeOfError(action: () => unknown) {
  try {
    return action()
  }
  catch (error) {
    return error instanceof LtrlError && error.code
  }
}

export function describeAll() {
  const plan = useNuxtCongruent('plan')
  const role = useNuxtEnum('role')
  const literals = Object.entries(useNuxtLtrlConfig()).map(([key, literal]) => [key, {
    kind: literal.kind,
    value: literal.value,
    ...literal.kind !== 'constant' && { members: [...literal], rows: literal.options({ deprecated: true }) },
  }])
  return {
    literals: Object.fromEntries(literals),
    names: [LtrlRole, LtrlByPosition, LtrlDollarEnum],
    text: [String(useNuxtConstant('open')), String(useNuxtTuple('delay'))],
    guards: [isLtrlKey('plan'), isLtrlConstantKey('open'), isLtrlTupleKey('role'), isLtrlEnumKey('role')],
    plan: [plan.parse('12'), plan.keys, plan.size, plan.at(-1), plan.indexOf(12), plan.omit(1).options(), plan.clone()],
    lookUps: [plan.findBy('icon', 'star'), plan.pluck('icon'), plan.eval(plan.clone()[0]), plan.evalKey('1')],
    role: [role.keyOf('CHIEF'), role.asLabels(), role.pick('CHIEF'), role.match('READER', { _: code => code })],
    schema: [plan['~standard'].validate('1'), plan['~standard'].jsonSchema.input({ target: 'draft-07' })],
    core: [ltrl([{ value: 'darkRed' }]).options(), ltrlMirror(useNuxtTuple('sizes'))],
    errors: [
      () => useNuxtTuple('role' as never),
      () => plan.parse('nope'),
      () => plan.resolve(5 as never),
      () => plan.match(1, {} as never),
      () => plan.omit(0, 1, 12),
      () => ltrl(['a', 1] as never),
      () => ltrlFlags(plan).from(8),
      () => ltrlFlags(1 as never),
      () => ltrlCodec({ plan }).decode('text'),
    ].map(codeOfError),
  }
}
