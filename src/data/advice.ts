// Every way forward that an error suggests, worded here alone. Each is a function of its own, so that
// a bundle holds only those that it can give.

/** Why an input was refused, where there is a way forward. */
export type AdviceReason =
  | 'hasTime'
  | 'hasOffset'
  | 'noOffset'
  | 'isDuration'
  | 'otherReader'
  | 'ambiguousOrder'
  | 'ambiguousZone'
  | 'unknownZone'
  | 'gap'
  | 'overlap'
  | 'mismatch'
  | 'unbounded'
  | 'noFixedLength'
  | 'fraction'
  | 'shortYear'
  | 'needsOption'

/** A way forward. A message ends with `toCaller`, and that of a codec with `toSender`. */
export interface Advice {
  readonly reason: AdviceReason
  /** For the programmer: a function or an option. */
  readonly toCaller: string
  /** For whoever sent the input, and can change only that. It is empty where they can do nothing. */
  readonly toSender: string
}

const advice = (reason: AdviceReason, toCaller: string, toSender = ''): Advice =>
  Object.freeze({ reason, toCaller, toSender })

const ADD_OFFSET = 'add an offset or a zone, such as Z'

export const forTime = (reader: string): Advice =>
  advice('hasTime', `use ${reader}`, 'send the date alone')

export const forOffset = (reader: string): Advice =>
  advice('hasOffset', `use ${reader}`, 'leave that out')

export const forNoOffset = (reader: string): Advice =>
  advice('noOffset', `use ${reader}`, ADD_OFFSET)

export const forNoZone = (): Advice => advice('noOffset', 'set zone', ADD_OFFSET)

export const forDuration = (): Advice =>
  advice('isDuration', 'use Duration.fromClock', 'send a time of day')

export const useInstead = (name: string): Advice => advice('otherReader', `use ${name}`)

export const forOrder = (): Advice =>
  advice('ambiguousOrder', 'set order', 'send the year first, as in 2024-02-29')

export const forAbbreviation = (): Advice =>
  advice('ambiguousZone', 'set abbreviations', 'send an offset, or a name such as Europe/Paris')

export const forUnknownZone = (): Advice =>
  advice('unknownZone', 'set zones', 'send a name such as Europe/Paris')

/** `where` names the function that has the option, if the one that refused does not. */
export const forZoneRefusal = (reason: 'gap' | 'overlap' | 'mismatch', where: string): Advice =>
  reason === 'mismatch'
    ? advice(
        reason,
        `set mismatch to 'keepInstant' or 'keepWall'${where}`,
        "send the zone's own offset",
      )
    : advice(
        reason,
        `set ${reason} to 'earlier' or 'later'${where}`,
        reason === 'gap' ? 'send another time' : 'add the offset',
      )

export const forOpenEnd = (): Advice =>
  advice('unbounded', 'set open to the Bounded of its type', 'send both ends')

export const forMonths = (): Advice =>
  advice(
    'noFixedLength',
    'keep them in a Period and add that to a date',
    'send days or smaller units',
  )

export const forFraction = (unit: string, count: number): Advice =>
  advice(
    'fraction',
    `for a fraction, apply Duration.times(${count}) to the Duration of { ${unit}: 1 }`,
  )

export const forShortYear = (): Advice =>
  advice('shortYear', 'set firstYear', 'send all four digits of the year')

/** `option` may say more than its name, such as the values to choose from. */
export const setOption = (option: string): Advice => advice('needsOption', `set ${option}`)
