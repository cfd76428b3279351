import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { EXPORTS, checker } from '../../scripts/public-api.js'
import { isEndpoint, recordCodecOf, RECORDS } from '../support/readers.js'
import { bad, date, instant, ok, period, shown } from '../support/values.js'

const { BusinessDays, DateTime, LocalDate, Period, Result } = civil

// Time is counted in reads, by a getter at the bottom of each value that nothing should walk.
let reads = 0
const nested = (depth, wrap) => {
  let value = {
    get bottom() {
      if (++reads > 100) throw new Error('it walks a value that it has refused')
      return 0
    },
  }
  while (depth-- > 0) value = wrap(value)
  return value
}
const cyclic = {}
cyclic.self = cyclic
const ODD_VALUES = [
  nested(10_000, (inner) => ({ inner })),
  nested(10_000, (inner) => [inner]),
  nested(40, (inner) => ({ a: inner, b: inner })),
  nested(4, (inner) => Array(100).fill(inner)),
  cyclic,
]

/** Each way to put an odd value at one place in a record: in a field, beside it, or as a prototype. */
const spoilings = (value) => {
  if (typeof value !== 'object' || value === null) return ODD_VALUES
  const copy = (changes) => Object.assign(Array.isArray(value) ? [] : {}, value, changes)
  const here = Array.isArray(value)
    ? []
    : [
        Object.create(value),
        Object.create(Object.assign(Object.create(null), value)),
        ...ODD_VALUES.flatMap((odd) => [copy({ extra: odd }), copy({ _tag: odd })]),
      ].filter((each) => Object.keys(value).length > 0 || Object.keys(each).length > 0)
  const below = Object.keys(value).flatMap((key) =>
    spoilings(value[key]).map((spoiled) => Object.freeze(copy({ [key]: spoiled }))),
  )
  return [...here, ...below]
}

const CODECS = [
  ...Object.values(C).filter(({ decode }) => decode),
  C.recurrenceFromICal(isEndpoint),
  C.recurrenceFromRecord(isEndpoint),
  C.intervalFromEnds(C.LocalDateFromRecord),
]

test.each(Object.keys(RECORDS))('no guard or codec takes a spoiled %s, or walks it', (name) => {
  for (const record of fc.sample(RECORDS[name], 4))
    for (const spoiled of spoilings(record)) {
      reads = 0
      expect(civil[name].is(spoiled)).toBe(false)
      expect(C.report(bad(recordCodecOf(name).decode(spoiled)))).toHaveLength(1)
    }
})

test('no codec takes an odd value', () => {
  for (const codec of CODECS)
    for (const odd of ODD_VALUES)
      expect([codec.is(odd), codec.decode(odd)._tag]).toEqual([false, 'Left'])
})

describe('every function that takes a bag', () => {
  const isBag = (parameter) =>
    /Options|Fields|FieldValues|Amount\b|Rule<|Ymd|^\{|^Omit/.test(
      checker.typeToString(checker.getTypeOfSymbol(parameter)),
    )
  const SOUND = {
    amount: { days: 1 },
    unit: 'day',
    id: 'iso',
    zone: 'UTC',
    name: 'day',
    locale: 'en',
    source: 'y',
    text: '1',
    rule: { frequency: 'daily' },
    is: isEndpoint,
    readEnd: LocalDate.fromIso,
  }
  const sample = (parameter) => {
    const declared = checker.getTypeOfSymbol(parameter)
    const type = checker.getBaseConstraintOfType(declared) ?? declared
    const tag = (type.isUnion() ? type.types[0] : type).getProperty('_tag')
    const records = !isBag(parameter) && tag && RECORDS[checker.getTypeOfSymbol(tag).value]
    return (
      SOUND[parameter.name] ?? (records ? fc.sample(records, 1)[0] : isBag(parameter) ? {} : '1')
    )
  }
  const callsOf = (type) => {
    const [signature] = type.getCallSignatures()
    return signature ? [signature.parameters, ...callsOf(signature.getReturnType())] : []
  }
  const answersOf = (type) => {
    const [signature] = type.getCallSignatures()
    return signature ? answersOf(signature.getReturnType()) : checker.typeToString(type)
  }
  const takers = EXPORTS.filter(
    ({ module, isValue, type }) =>
      isValue &&
      module in civil &&
      /^(Result|Either)</.test(answersOf(type)) &&
      callsOf(type).flat().some(isBag),
  )
  const BAGS = [
    Object.create({ extra: 1 }),
    ...ODD_VALUES.flatMap((odd) => [{ extra: odd }, { _tag: odd }]),
  ]

  test('they are found', () => expect(takers.length).toBeGreaterThan(70))

  test.each(takers.map((each) => [`${each.module}.${each.name}`, each]))(
    '%s refuses unknown keys, inherited or odd',
    (_, { module, name, type }) => {
      const calls = callsOf(type)
      for (const parameter of calls.flat().filter(isBag))
        for (const bag of BAGS) {
          reads = 0
          const result = calls.reduce(
            (next, parameters) =>
              next(...parameters.map((each) => (each === parameter ? bag : sample(each)))),
            civil[module][name],
          )
          expect(bad(result)._tag).toBe('InvalidArgument')
        }
    },
  )
})

test('inherited keys are read, in amounts, fields and options', () => {
  const over = (defaults, own = {}) => Object.assign(Object.create(defaults), own)
  const results = [
    LocalDate.plus(over({ days: 1 }, { months: 1 }))(date('2024-01-15')),
    LocalDate.of(over({ year: 2024 }, { month: 1, day: 2 })),
    LocalDate.with(over({ month: 2 }), over({ overflow: 'clamp' }))(date('2024-01-31')),
    Period.round('months', over({ from: date('2024-02-01') }))(period('P15D')),
    DateTime.plus({ months: 1 }, over({ overflow: 'reject' }))(instant('2024-01-31T00:00Z')),
    civil.PartialDateTime.of(over({ month: 2 }, { day: 29 })),
    civil.Recurrence.of(date('2024-01-01'), over({ frequency: 'weekly' }, { count: 2 })),
  ]
  expect(results.map(shown)).toEqual([
    '2024-02-16',
    '2024-01-02',
    '2024-02-29',
    'P1M',
    'OutOfRange',
    '--02-29',
    '2024-01-01 FREQ=WEEKLY;COUNT=2',
  ])
})

test('an object with no prototype, or with an empty one as query parsers make, is a bag', () => {
  for (const prototype of [null, Object.create(null)])
    expect(
      shown(
        LocalDate.of(Object.assign(Object.create(prototype), { year: 1970, month: 1, day: 2 })),
      ),
    ).toBe('1970-01-02')
})

test('a calendar that is frozen only on top gives the answer of its present holidays', () => {
  const [monday, tuesday] = [date('2024-01-01'), date('2024-01-02')]
  const withList = Object.freeze({ ...ok(BusinessDays.of({})), holidays: [] })
  const holiday = { ...tuesday }
  const withDate = Object.freeze({ ...ok(BusinessDays.of({})), holidays: Object.freeze([holiday]) })
  const answers = () => [withList, withDate].map((each) => BusinessDays.includes(each)(monday))
  expect(answers()).toEqual([true, true])
  withList.holidays.push(monday)
  holiday.day = 1
  expect(answers()).toEqual([false, false])
})

test('a value is no Either by its tag alone', () => {
  expect(ok(Result.pipe({ _tag: 'Left', width: 3 }, ({ width }) => width))).toBe(3)
  expect(ok(Result.pipe(1, () => ({ _tag: 'Right', width: 3 })))).toEqual({
    _tag: 'Right',
    width: 3,
  })
})
