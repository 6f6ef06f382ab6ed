import { testModes } from '../support/modes.ts'

testModes('bundle')
