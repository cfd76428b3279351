// A reader's advice is for the programmer who called it. A codec's message goes to an API's client,
// who can change only the text that it sends.
import { reworded, type CivilError } from '../../data/errors.js'

/** Advice that names a function or an option is the last clause of its message. */
const ADVICE = /: (use [A-Z]\w+\.|read (it|them) with |keep them in |set )[^:"]*$/

/** What to send, by the cause. */
const WANTED: readonly (readonly [cause: RegExp, wanted: string])[] = [
  [/has no offset( or zone)?$|as DTSTART is$/, 'add an offset or a zone, such as Z'],
  [/has a time$/, 'send the date alone'],
  [/has an offset\b[^:]*$/, 'leave that out'],
  [/is a duration$/, 'send a time of day'],
  [/could be [^:]*$/, 'send the year first, as in 2024-02-29'],
  [/more than one zone$/, 'send an offset, or a name such as Europe/Paris'],
  [/is unbounded$/, 'send both ends'],
  [/no fixed length$/, 'send days or smaller units'],
]

const BY_REASON = {
  unknown: 'send a name such as Europe/Paris',
  gap: 'send another time',
  overlap: 'add the offset',
  mismatch: "send the zone's own offset",
}

export const forClient = (error: CivilError): CivilError => {
  const cause = error.message.replace(ADVICE, '')
  if (cause === error.message) return error
  const wanted =
    error._tag === 'TimeZoneError'
      ? BY_REASON[error.reason]
      : WANTED.find(([pattern]) => pattern.test(cause))?.[1]
  return reworded({ _tag: 'Left', left: error }, wanted ? `${cause}: ${wanted}` : cause).left
}
