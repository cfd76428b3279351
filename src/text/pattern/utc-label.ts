import { isTimeField } from '../../data/calendar/fields.js'
import type { Token } from './step.js'

/** A field stands as this in a pattern's literal text. */
const FIELD = '\uffff'

/** `Z` straight after a field, or the word `UTC` or `GMT`, unless an offset follows it. */
const LABEL =
  /(?:(?<=\uffff[\s,([]*)Z|(?<![\p{L}\d/])(?:UTC|GMT))(?![\p{L}\d\uffff+−-]|\s*[+−-]\s*\d)/u

/** Whether a pattern has no offset, and says in literal text after its time that it is in UTC. */
export const isLabelledUtc = (tokens: readonly Token[]): boolean => {
  const steps = tokens.map(([step]) => step)
  const timeAt = steps.findIndex(({ field }) => field && isTimeField(field))
  if (timeAt < 0 || steps.some(({ needs }) => needs === 'offset')) return false
  return LABEL.test(
    steps
      .slice(timeAt)
      .map(({ literal }) => literal ?? FIELD)
      .join(''),
  )
}
