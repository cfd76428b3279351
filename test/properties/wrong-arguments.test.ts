import { inspect } from 'node:util'
import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { describe, expect, test } from 'vitest'
import {
  apply,
  callFor,
  drawFor,
  membersOf,
  stagesOf,
  tagOf,
} from '../../scripts/compat/arguments.js'
import { picker, RECORDS } from '../../scripts/compat/inputs.js'
import { checker, EXPORTS } from '../../scripts/public-api.js'
import { isEndpoint } from '../support/readers.js'
import { bad, date, instant, ok } from '../support/values.js'

const { BusinessHours, DateTime, Interval, LocalDate, LocalDateTime, Pattern, Recurrence } = civil
const library = { ...civil, codecs: C }

const NO_RECORDS = [
  '2024-01-31',
  7,
  new Date(0),
  LocalDate.fromIso('2024-01-31'),
  null,
  undefined,
  {},
]
const SAMPLES = Object.values(RECORDS).map(([first]) => first)

/** The message of a refusal, or else the answer. */
const outcomeOf = (run) => {
  try {
    const answer = run()
    if (answer?._tag === 'Left') return { message: answer.left.message }
    const value = answer?._tag === 'Right' ? answer.right : answer
    const [first] = typeof value === 'object' && Symbol.iterator in value ? value : [value]
    return { answer: first ?? value }
  } catch (error) {
    // A TypeError is the engine's, and names nothing of the caller's.
    return error.constructor === Error
      ? { message: error.message, isThrown: true }
      : { crash: error.message }
  }
}

const SAYS_BOTH = /(expected|must).* got |is missing|needs its|is not valid/
/** What is wrong with the outcome of a call that got `given` in a record's place. */
const faultOf = ({ message, crash, answer }, given) => {
  if (crash) return crash
  const isRecord = SAMPLES.includes(given)
  if (message) return isRecord || SAYS_BOTH.test(message) ? undefined : message
  return `gave ${inspect(answer)}`
}

const untagged = (tag) => ({ ...RECORDS[tag][0], _tag: undefined })

const tagsOf = (type) => membersOf(checker, type).map((member) => tagOf(checker, member))
const takesRecords = (parameter) => {
  const type = checker.getTypeOfSymbol(parameter)
  const isList = checker.isArrayType(type) || type.symbol?.name === 'Iterable'
  const tags = tagsOf(isList ? checker.getTypeArguments(type)[0] : type)
  return tags.every((tag) => tag in RECORDS) && { tags, isList }
}

const FUNCTIONS = EXPORTS.filter(
  ({ module, isValue, type }) =>
    isValue && module in civil && stagesOf(type).flat().some(takesRecords),
)

const soundCallOf = ({ module, name, type }) => {
  const pick = picker(1)
  for (let run = 0; run < 3000; run++) {
    const stages = callFor(drawFor(checker, pick, library, name), type)
    if ('answer' in outcomeOf(() => apply(civil[module][name], library, stages))) return stages
  }
  throw new Error('no call of it succeeds')
}

describe('anything else in the place of a record', () => {
  test('the functions are found', () => expect(FUNCTIONS.length).toBeGreaterThan(300))

  test.each(FUNCTIONS.map((each) => [`${each.module}.${each.name}`, each]))(
    '%s says what it expected',
    (_, each) => {
      const sound = soundCallOf(each)
      const givesResult = /^(Left|Right)$/.test(
        apply(civil[each.module][each.name], library, sound)?._tag,
      )
      const faults = stagesOf(each.type).flatMap((parameters, stage) =>
        parameters.flatMap((parameter, at) => {
          const { tags, isList } = takesRecords(parameter)
          if (!tags) return []
          const others = SAMPLES.filter(({ _tag }) => !tags.includes(_tag))
          return [
            ...NO_RECORDS,
            ...others,
            untagged(tags[0]),
            ...(givesResult ? [{ _tag: tags[0] }] : []),
          ].flatMap((given) => {
            const stages = sound.with(
              stage,
              sound[stage].with(at, () => (isList ? [given] : given)),
            )
            const outcome = outcomeOf(() => apply(civil[each.module][each.name], library, stages))
            const fault =
              givesResult && outcome.isThrown ? `threw ${outcome.message}` : faultOf(outcome, given)
            return fault ? `${parameter.name} = ${given?._tag ?? given}: ${fault}` : []
          })
        }),
      )
      expect(faults).toEqual([])
    },
  )

  const INSTANCES = Object.entries(civil).flatMap(([module, { Eq, Ord, Show }]) =>
    Object.entries({ Eq: Eq?.equals, Ord: Ord?.compare, Show: Show?.show })
      .filter(([, use]) => use)
      .map(([name, use]) => [`${module}.${name}`, (given) => use(given, RECORDS[module][0])]),
  )
  const WRITERS = [
    ...Object.values(C).filter(({ encode, name }) => encode && name !== 'DateFromRFC3339'),
    ...[C.interval, C.intervalFromSQL, C.intervalFromEnds].map((make) => make(C.LocalDateFromSQL)),
    C.recurrenceFromICal(isEndpoint),
    C.recurrenceFromRecord(isEndpoint),
    C.localDateFromLoose(),
    ok(C.dateTimeFromPattern(Pattern.php('c'))),
    C.orInfinity(LocalDate.Bounded)(C.LocalDateFromSQL),
  ].map(({ name, encode }) => [`${name}.encode`, encode])

  test.each([...INSTANCES, ...WRITERS])('so does %s', (name, use) => {
    const isOwn = ({ _tag }) => new RegExp(`^(orInfinity.)?${_tag}(From|[.<])`).test(name)
    const others = /^(YearMonth|MonthDay|Zoned|DateStep)/.test(name)
      ? []
      : SAMPLES.filter((each) => !isOwn(each))
    const faults = [...NO_RECORDS, ...others].flatMap(
      (given) =>
        faultOf(
          outcomeOf(() => use(given)),
          given,
        ) ?? [],
    )
    expect(faults).toEqual([])
  })
})

test.each([
  [() => DateTime.toIso(new Date()), 'expected a DateTime, got a Date: use DateTime.fromDate'],
  [() => C.DateTimeFromISOString.encode(new Date()), 'use DateTime.fromDate'],
  [() => LocalDateTime.toIso(LocalDate.epoch), 'expected a LocalDateTime, got a LocalDate'],
  [() => LocalDate.toIso(LocalDate.fromIso('2024-01-31')), 'expected a LocalDate, got an Either'],
  [() => LocalDate.isBefore(new Date())(LocalDate.epoch), 'got a Date'],
  [() => civil.orThrow(LocalDate.epoch), 'expected an Either, got a LocalDate'],
])('%s throws', (run, message) => expect(run).toThrow(message))

test('a Left names the real cause', () => {
  class Amount {
    days = 1
  }

  expect(
    [
      LocalDate.plus({ months: 1 })('2024-01-31'),
      Interval.stepContaining(LocalDate.epoch, { days: 1 })({ _tag: 'LocalDate' }),

      LocalDate.plus(new Amount())(LocalDate.epoch),
    ].map((result) => bad(result).message),
  ).toEqual([
    'expected a LocalDate, got "2024-01-31"',
    expect.stringContaining('missing or wrong fields'),

    'amount must be a plain object, got an instance of Amount',
  ])
})

// These give one of the caller's items, as `Array.prototype.find` does.
const MAKERS = FUNCTIONS.filter(({ name }) => !/^(earliest|latest|shortest|longest)$/.test(name))

test.each(MAKERS.map((each) => [`${each.module}.${each.name}`, each]))(
  "%s keeps no object of the caller's that could change",
  (_, each) => {
    const given = new Set()
    const thawed = (value) => {
      if (typeof value !== 'object' || !value || value instanceof Date || value._tag === 'Pattern')
        return value
      const copy = Array.isArray(value)
        ? value.map(thawed)
        : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, thawed(item)]))
      given.add(copy)
      return copy
    }
    const stages = soundCallOf(each).map((values) =>
      values.map((value) => () => thawed(value(library))),
    )
    const holdsGiven = (value) =>
      typeof value === 'object' &&
      value !== null &&
      (given.has(value) || Object.values(value).some(holdsGiven))
    expect(
      holdsGiven(outcomeOf(() => apply(civil[each.module][each.name], library, stages)).answer),
    ).toBe(false)
  },
)

test('the spelling of a zone makes no difference to equality', () => {
  const [lower, proper] = ['asia/kolkata', 'Asia/Kolkata'].map((zone) => ({
    hours: ok(BusinessHours.of({ zone, week: { 1: ['09:00/17:00'] } })),
    series: ok(
      Recurrence.of(ok(LocalDate.atStartOfDay(zone)(date('2024-01-01'))), { frequency: 'daily' }),
    ),
  }))
  expect([
    BusinessHours.equals(lower.hours)(proper.hours),
    Recurrence.equals(lower.series)(proper.series),
  ]).toEqual([true, true])
})

test('a damaged field gets a Left', () => {
  const z = instant('2025-06-01T12:00[Europe/Paris]')
  const hours = ok(BusinessHours.fromList('24/7 [UTC]'))
  const inEnglish = DateTime.toLocaleString('en')
  ok(inEnglish(z))
  const results = [
    DateTime.plus({ days: 1 })({ ...z, hour: null }),
    civil.Period.plus({ days: 1 })({ ...civil.Period.zero, hours: null }),
    Interval.stepContaining(z, { months: 1 })({ ...z, year: 1e9 }),
    BusinessHours.until(hours, { ...z, month: 1e9 })(z),
    inEnglish({ ...z, year: 1e9 }),
    DateTime.plus({ days: 1 })({ ...z, year: 2025n }),
    Interval.toLocaleString('en')({
      _tag: 'Interval',
      start: { ...z, zone: 'Mars/Olympus' },
      end: z,
    }),
    BusinessHours.plus(hours, { hours: 1 })({ ...z, offsetSeconds: 1e15 }),
  ]
  expect(results.map(({ _tag }) => _tag)).toEqual(Array(8).fill('Left'))
})
