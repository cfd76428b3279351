import { describe } from 'vitest'
import { occurrenceLaws } from '../support/recurrence-laws.js'

describe('many rules', () => occurrenceLaws(4))
