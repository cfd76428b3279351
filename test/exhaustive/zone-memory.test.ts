import fc from 'fast-check'
import { expect, test } from 'vitest'
import { remembering } from '../../src/ops/zone/memory.js'
import { platformZone } from '../../src/ops/zone/platform-offsets.js'
import { Temporal } from '../support/temporal.js'

// On a Node with its own Temporal, that is the source, and `Intl` is the other witness.

const [FROM, TO] = ['1850-01-01T00:00Z', '2040-01-01T00:00Z'].map((text) =>
  Temporal.Instant.from(text),
)

const byIntl = (timeZone) => {
  const { format } = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
  return (seconds) => {
    const [, sign, ...parts] = /GMT(?:(.)(\d+):(\d+)(?::(\d+))?)?$/.exec(format(seconds * 1000))
    return (
      parts.reduce((sum, part) => sum * 60 + Number(part ?? 0), 0) * (sign === '-' ? -1 : 1) || 0
    )
  }
}

test.each(Intl.supportedValuesOf('timeZone'))(
  '%s gives one answer, however and whenever it is asked',
  (id) => {
    const questions = []
    let at = FROM.toZonedDateTimeISO(id)
    do
      for (const seconds of [-86_400, -1, 0, 1, 86_400]) {
        const near = at.add({ seconds })
        questions.push([near.epochMilliseconds / 1000, near.offsetNanoseconds / 1e9 || 0])
      }
    while ((at = at.getTimeZoneTransition('next')) && at.epochMilliseconds < TO.epochMilliseconds)

    const direct = platformZone(id)
    let calls = 0
    const remembered = remembering({
      ...direct,
      offsetAt: (seconds) => (calls++, direct.offsetAt(seconds)),
    })
    const wrongBy = (offsetAt, some) =>
      some.filter(([seconds, offset]) => offsetAt(seconds) !== offset)
    expect([wrongBy(direct.offsetAt, questions), wrongBy(byIntl(id), questions)]).toEqual([[], []])

    // Each round is in another order, and blocks are learned at different points along the way.
    const { length } = questions
    for (const round of fc.sample(fc.shuffledSubarray(questions, { minLength: length }), 18))
      expect(wrongBy(remembered.offsetAt, round)).toEqual([])
    calls = 0
    expect([wrongBy(remembered.offsetAt, questions), calls]).toEqual([[], 0])
  },
)
