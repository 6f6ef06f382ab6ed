import { open, type Stored } from '../../db/open'

export default defineEventHandler(async event => open(await readBody<Stored>(event), useNuxtLtrlConfig()))
