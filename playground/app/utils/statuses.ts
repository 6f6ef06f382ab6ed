import IconCross from '../icons/IconCross.vue'
import IconPencil from '../icons/IconPencil.vue'
import IconQuestion from '../icons/IconQuestion.vue'
import IconTick from '../icons/IconTick.vue'

// A literal holds only JSON, so the components are added here.
export const statuses = useNuxtEnum('status')
  .withFields({
    DRAFT: { icon: IconPencil },
    PLACED: { icon: IconTick, tone: 'good' },
    REFUSED: { icon: IconCross, tone: 'bad' },
  })
  .withFallback({ icon: IconQuestion })
