// Runs in the browser: decodes the form's inputs, and reports what it found in the page.
import {
  DateTime,
  LocalDate,
  LocalDateTime,
  LocalTime,
  orThrow,
  PartialDateTime,
  Pattern,
  Period,
  type Result,
  type TemporalValue,
} from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'

interface Native extends TemporalValue {
  add(amount: object): Native
  until(end: Native, options: object): Native
  round(options: object): Native
  withCalendar(id: string): Native
  toZonedDateTime(zone: string): Native
}

declare const Temporal: { PlainDateTime: { from(text: string): Native } }

const shown = <A>(result: Result<A>, show: (value: A) => string): string =>
  result._tag === 'Right' ? show(result.right) : result.left.message
const input = (type: string): string =>
  document.querySelector<HTMLInputElement>(`[type=${type}]`)?.value ?? ''

const blocksEval = (): boolean => {
  try {
    // eslint-disable-next-line no-new-func -- to show that the policy is in force
    return !new Function('return true')()
  } catch {
    return true
  }
}

/** Pairs of our answer and the browser's. */
const answers = (): (readonly [string, string])[] => {
  const walls = arbitrary.localDateTime({ min: '1800-01-01', max: '2200-01-01' })
  const instants = arbitrary
    .dateTime({ min: '1900-01-01T00:00Z', max: '2040-01-01T00:00Z' })
    .filter(({ zone }) => zone !== null)
  const native = (value: LocalDateTime): Native =>
    Temporal.PlainDateTime.from(LocalDateTime.toIso(value))
  return fc
    .sample(fc.tuple(walls, walls, fc.integer({ min: -50, max: 50 }), instants), {
      seed: 1,
      numRuns: 2000,
    })
    .flatMap(([a, b, count, instant]) => {
      const [amount, zone] = [{ months: count, hours: count }, String(instant.zone)]
      const near = orThrow(LocalDateTime.plus({ minutes: count })(DateTime.local(instant)))
      const [zoned, theirs] = [
        orThrow(LocalDateTime.atZone(zone, { gap: 'later' })(near)),
        native(near).toZonedDateTime(zone),
      ]
      const same = (value: Native): string => shown(DateTime.fromTemporal(value), DateTime.toIso)
      return [
        [shown(LocalDateTime.plus(amount)(a), LocalDateTime.toIso), `${native(a).add(amount)}`],
        [
          Period.toIso(LocalDateTime.until(b)(a)),
          `${native(a).until(native(b), { largestUnit: 'years' })}`,
        ],
        [
          shown(
            LocalDateTime.round('minute', { increment: 20, mode: 'halfEven' })(a),
            LocalDateTime.toIso,
          ),
          `${native(a).round({ smallestUnit: 'minute', roundingIncrement: 20, roundingMode: 'halfEven' })}`,
        ],
        [
          shown(LocalDateTime.fromTemporal(native(a).withCalendar('hebrew')), LocalDateTime.toIso),
          `${native(a)}`,
        ],
        [DateTime.toIso(zoned), same(theirs)],
        [shown(DateTime.plus({ days: 1 })(zoned), DateTime.toIso), same(theirs.add({ days: 1 }))],
      ] as const
    })
}

document.querySelector('button')?.addEventListener('click', () => {
  const date = orThrow(LocalDate.fromIso(input('date')))
  const pairs = answers()
  const report = {
    blocksEval: blocksEval(),
    date: LocalDate.toIso(date),
    time: shown(LocalTime.fromIso(input('time')), LocalTime.toIso),
    zoned: shown(
      LocalDateTime.atZone('Australia/Lord_Howe')(
        orThrow(LocalDateTime.fromIso(input('datetime-local'))),
      ),
      DateTime.toIso,
    ),
    month: shown(PartialDateTime.fromIso(input('month')), PartialDateTime.toList),
    week: shown(PartialDateTime.fromIso(input('week')), PartialDateTime.toList),
    pattern: shown(LocalDate.format(Pattern.joda('d MMMM y', { locale: 'ru' }))(date), String),
    locale: shown(LocalDate.toLocaleString('fr', { dateStyle: 'full' })(date), String),
    loose: shown(LocalDate.parseLoose({ locale: 'de' })('3. März 2023'), LocalDate.toIso),
    compared: pairs.length,
    disagreements: pairs.filter(([ours, theirs]) => ours !== theirs).slice(0, 5),
  }
  document.body.append(
    Object.assign(document.createElement('output'), { textContent: JSON.stringify(report) }),
  )
})
