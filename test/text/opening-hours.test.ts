import { BusinessDays, BusinessHours, DateTime, Interval, TimeWindow } from 'civil-ts'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CALENDAR as calendar, peerOf } from '../../scripts/opening-hours-peer.js'
import { bad, countedLaw, date, instant, ok, shown } from '../support/values.js'

const read = BusinessHours.fromListWith({ holidays: 'open', zone: 'UTC', calendar })

/** Both are asked about the same time on the clock, ours in UTC and the peer's in the zone of the process. */
const expectAsPeer = (text, hours) => {
  const peer = peerOf(text)
  const days = [
    '01-01',
    '01-02',
    '01-03',
    '02-28',
    '03-01',
    '04-18',
    '04-19',
    '04-20',
    '04-22',
    '04-23',
    '08-04',
    '08-07',
    '08-22',
    '08-23',
    '09-30',
    '10-01',
    '12-24',
    '12-25',
    '12-27',
    '12-31',
  ]
  const walls = days.flatMap((day) =>
    ['07:30', '09:00', '11:00', '12:30', '15:00', '21:00'].flatMap((time) =>
      (text.includes('202') ? [2025, 2026] : [2025]).map((year) => `${year}-${day}T${time}`),
    ),
  )
  expect(
    walls.filter((wall) => BusinessHours.includes(hours)(instant(`${wall}Z`))),
    text,
  ).toEqual(walls.filter((wall) => peer.getState(new Date(wall))))
}

test.each([
  'Mo-Fr 09:00-17:00; PH off',
  'Mo-Sa 09:00-17:00; PH 10:00-12:00',
  'Sa,Su,PH 11:00-16:00',
  'PH 10:00-12:00; Mo-Fr 14:00-18:00',
  'Mo-Su 08:00-20:00; PH Mo-Th off',
  'Mo-Fr 08:00-12:00, Tu 14:00-18:00',
  'Apr-Sep: Sa 07:00-13:00',
  'Oct-Mar Mo-Fr 09:00-12:00; Apr,Aug 14:00-18:00',
  '24/7; Dec 24-Jan 02 off',
  '24/7; Dec 25 off',
  '24/7; Dec 24-27,Dec 31 off',
  'Mo-Fr 09:00-17:00; 2025 Dec 24 09:00-12:00',
  '24/7; 2025 Aug 04-2025 Aug 22 off',
  'Mo-Fr 09:00-17:00; We 12:00-13:00 off',
  'Mo-Fr 09:00-17:00; 2025 Dec 24 12:00-17:00 off',
  'Mo-Fr 08:00-12:00; 14:00-18:00',
  '08:00-12:00; 14:00-18:00',
  'off',
  'open',
  'Mo-Fr',
  'Fr 20:00-26:00',
  'Sa: 10:00-14:00',
  'Sat 10:00-14:00',
  'Saturday 10:00-14:00',
  'Mo-Su 00:00-00:00',
  'Mo-Fr 09:00-17:00; 2025 Jul,Aug off',
  '24/7; 2025 Feb,Aug-Sep,Dec off',
  '24/7; 2025 Dec 24,Jan 02 off',
  '2025 Apr-Oct Mo-Fr 09:00-18:00; Aug off',
  '2025 Apr-Oct 09:00-18:00; 12:00-13:00 off',
  '2025 Apr-Oct 09:00-18:00; Mo off',
  '2025 Apr-Oct 09:00-18:00; Mo off; Mo 10:00-12:00',
  '2025 Apr-Oct 09:00-12:00; Aug 14:00-18:00',
  '2025 Dec 25 10:00-12:00; PH off',
  'Mo-Fr 09:00-17:00; Dec 24-Jan 02 off; Dec 27-31 Mo-Fr 10:00-12:00',
])('%s means what it does in opening_hours', (text) => expectAsPeer(text, ok(read(text))))

const rules = fc.tuple(
  fc.constantFrom('', '', '', 'Apr-Sep ', 'Nov-Feb ', 'Dec 24-Jan 02 ', 'Aug 04 '),
  fc.constantFrom('', 'Mo-Fr ', 'Fr-Mo ', 'We,Sa ', 'PH ', 'Su,PH ', 'PH Fr '),
  fc.constantFrom(
    '08:00-12:00',
    '10:00-16:00,20:00-24:00',
    'off',
    '12:00-13:00 off',
    '14:00-18:00',
  ),
  fc.constantFrom('; ', '; ', ', '),
)

countedLaw(
  'generated values mean what they do in opening_hours',
  0.8,
  fc.array(rules, { minLength: 1, maxLength: 4 }),
  (parts) => {
    const text = parts.flat().slice(0, -1).join('')
    const hours = read(text)
    if (hours._tag === 'Left') expect(hours.left.message).toContain('put that one last')
    else expectAsPeer(text, hours.right)
    return hours._tag === 'Right'
  },
)

const withYears = fc.tuple(
  fc.constantFrom(
    '',
    '',
    'Aug ',
    'Apr,Dec ',
    'Nov-Feb ',
    '2025 Apr-Oct ',
    '2025 Apr,Aug ',
    '2026 Jan,Aug-Sep ',
    '2025 Aug 04-2026 Jan 02 ',
    '2025 Dec 24 ',
  ),
  fc.constantFrom('', '', 'Mo-Fr ', 'We,Sa ', 'PH '),
  fc.constantFrom('08:00-12:00', '10:00-16:00,20:00-24:00', 'off', '12:00-13:00 off'),
)

/** The manual names the later rules that one with a year wins over. */
const isPassedOver = ([dates, , times], [laterDates, laterDays, laterTimes]) => {
  if (
    !dates.includes('202') ||
    laterDates.includes('202') ||
    (laterDays === 'PH ' && !laterTimes.includes(' off'))
  )
    return false
  return (
    dates === '2025 Dec 24 ' ||
    times.includes('off') ||
    (laterDays !== '' && !laterTimes.includes('off'))
  )
}

countedLaw(
  'so do values that mix years, lists of months, seasons, breaks and off',
  0.5,
  fc.array(withYears, { minLength: 2, maxLength: 4 }),
  (parts) => {
    const text = parts.map((rule) => rule.join('')).join('; ')
    const hours = read(text)
    if (hours._tag === 'Left') expect(hours.left.message).toContain('put that one last')
    const differs = parts.some((rule, at) =>
      parts.slice(at + 1).some((later) => isPassedOver(rule, later)),
    )
    if (hours._tag === 'Left' || differs) return false
    expectAsPeer(text, hours.right)
    return true
  },
)

test.each([
  ['2025 Aug 04 09:00-18:00; Mo off', true],
  ['2025 Aug off; 09:00-18:00', false],
  ['2025 Apr-Oct 09:00-18:00; Mo 14:00-15:00', true],
])('in %s, the rule with a year still wins', (text, isOpen) =>
  expect(BusinessHours.includes(ok(read(text)))(instant('2025-08-04T10:00Z'))).toBe(isOpen),
)

test.each([
  '2025 Jan 01-2125 Dec 31 08:00-12:00,13:00-17:00',
  '2025 Jan 01-2200 Dec 31 Mo,We,Su 08:00-12:00,13:00-17:00,18:00-19:00; PH off; 2030 Aug off',
])('the text of %s has ranges, and reads back', (text) => {
  const hours = ok(read(text))
  expect(BusinessHours.equals(hours)(ok(BusinessHours.fromList(BusinessHours.toList(hours))))).toBe(
    true,
  )
})

test('shorter text lists each date', () =>
  expect(shown(read('2025 Jan 01-02 off'))).toBe('2025 Jan 01 off; 2025 Jan 02 off [UTC]'))

test('a search sees past a day that the zone skips', () => {
  const [before, after] = ['29', '31'].map((day) =>
    ok(BusinessHours.fromList(`24/7; 2011-12-${day} off [Pacific/Apia]`)),
  )
  expect([
    BusinessHours.nextOpening(before)(instant('2011-12-29T12:00[Pacific/Apia]')).value,
    BusinessHours.previousClosing(after)(instant('2011-12-31T12:00[Pacific/Apia]')).value,
  ]).toEqual(Array(2).fill(instant('2011-12-31T00:00[Pacific/Apia]')))
})

test('a search that is made again gives the same answer', () => {
  const hours = () => ok(BusinessHours.fromList('24/7; PH off [UTC] [PH 6,7;; Jan 2 from 2500]'))
  const [kept, years] = [hours(), [2025, 2026, 2090, 2110, 2025]]
  const closing = (own, year) =>
    BusinessHours.nextClosing(own)(instant(`${year}-06-01T00:00Z`)).value?.year
  expect(years.map((year) => closing(kept, year))).toEqual([
    undefined,
    undefined,
    undefined,
    2500,
    undefined,
  ])
})

test.each([
  ['Mo 11:00+', 'no end'],
  ['Mo 11:00-14:00+', 'no end'],
  ['Mo "by appointment"', 'comments'],
  ['Mo unknown', 'unknown hours'],
  ['Mo 09:00-sunset', 'sun'],
  ['Mo 09:00-12:00,sunset-23:00', 'sun'],
  ['SH off', 'school holidays'],
  ['Su,SH off', 'school holidays'],
  ['Mo || Tu', 'fallback'],
  ['Sa[3] 10:00-12:00', 'nth weekdays'],
  ['Mar Su[-1] off', 'nth weekdays'],
  ['week 27 Mo', 'numbered weeks'],
  ['easter off', 'Easter'],
  ['Dec 25,easter off', 'Easter'],
  ['PH +1 day off', 'counted from another'],
  ['Dec 25 -Su off', 'counted from another'],
  ['2025 Mo-Fr', 'years with no month'],
  ['2025-2026 off', 'years with no month'],
  ['10:00-16:00/90', 'interval'],
  ['Mo 12:00', 'points in time'],
  ['Mo 10:00-35:00', '24 hours or more'],
  ['Fr 20:00-02:00; Sa 00:00-01:00 off', 'breaks'],
  ['PH off; Mo-Fr 09:00-17:00', 'put that one last'],
  ['Dec 25 off; Mo-Fr 09:00-17:00', 'put that one last'],
  ['Feb 30 off', 'February has no day 30'],
  ['Dec 26-24 off', 'end before they start'],
  ['Mo,Fr, 09:00-17:00', 'after the comma'],
  ['2025 Jan 01-9999 Dec 31 off', '100000 days'],
])('%s is refused: %s', (text, feature) => expect(bad(read(text)).message).toContain(feature))

test('PH needs a calendar, and a calendar needs PH', () => {
  expect(bad(BusinessHours.fromList('Mo; PH off [UTC]')).message).toContain('set calendar')
  expect(read('Mo-Fr 09:00-17:00')).toEqual(BusinessHours.fromList('Mo-Fr 09:00-17:00 [UTC]'))
})

test('a date with a year wins wherever it stands', () => {
  expect(shown(read('2024-12-25 off; Mo-Fr 09:00-17:00'))).toBe(
    'Mo-Fr 09:00-17:00; 2024 Dec 25 off [UTC]',
  )
})

const day = (month, day) => ({ month, day })

test('the last season that holds a day gives its windows, and the text keeps them', () => {
  const hours = ok(
    BusinessHours.of({
      zone: 'UTC',
      week: {},
      calendar: ok(BusinessDays.of({ rules: [day(12, 25)] })),
      seasons: [
        { from: day(11, 1), to: day(2, 29), week: { 1: ['09:00-12:00'] } },
        { from: day(12, 25), to: day(12, 25), week: {}, onHolidays: { 4: ['10:00/11:00'] } },
      ],
    }),
  )
  expect(shown(hours)).toBe(
    'Nov 01-Dec 24 Mo 09:00-12:00; Nov 01-Dec 24 Tu-Su off; Dec 25 off; Dec 26-Feb 29 Mo 09:00-12:00; Dec 26-Feb 29 Tu-Su off; PH off; Dec 25 PH Mo-We,Fr-Su off; Dec 25 PH Th 10:00-11:00 [UTC] [PH 6,7;; Dec 25]',
  )
  expect(ok(BusinessHours.fromList(shown(hours)))).toEqual(hours)
})

test.each([
  [{ onHolidays: { 1: ['09:00-12:00'] } }, 'needs a calendar'],
  [{ calendar: [date('2024-12-25')] }, 'must be a BusinessDays'],
  [{ seasons: [{ from: day(2, 30), to: day(3, 1), week: {} }] }, 'season 1: day'],
  [{ seasons: [{ from: day(2, 1), to: day(3, 1) }] }, 'season 1: week'],
])('%j is refused', (fields, cause) =>
  expect(bad(BusinessHours.of({ zone: 'UTC', week: {}, ...fields })).message).toContain(cause),
)

test.each([
  ['off', undefined, undefined],
  ['Feb 29 Mo 09:00-10:00', '2044-02-29T09:00:00Z', '2016-02-29T10:00:00Z'],
  ['Dec 25 09:00-10:00; PH off', undefined, undefined],
  ['PH off; 3025 Jan 02 09:00-10:00', '3025-01-02T09:00:00Z', undefined],
  ['24/7; PH 00:00-24:00', undefined, undefined],
  ['24/7; Feb 29 off', '2028-03-01T00:00:00Z', '2024-02-29T00:00:00Z'],
])('the search in %s ends', (text, opening, closing) => {
  const [hours, now] = [ok(read(text)), instant('2025-01-01T00:00Z')]
  const found = [BusinessHours.nextOpening, BusinessHours.previousClosing].map(
    (find) => find(hours)(now).value,
  )
  expect(found.map((value) => value && DateTime.toRfc3339(value))).toEqual([opening, closing])
  const [first] = BusinessHours.within(Interval.from(now))(hours)
  expect(first && DateTime.toRfc3339(first.start)).toBe(
    text.startsWith('24') ? '2025-01-01T00:00:00Z' : opening,
  )
})

test.each(['Mo\0 09:00-10:00', 'Mo 09:00-10:00\u001b'])(
  'a control character is no blank: %j',
  (text) => expect(bad(read(text))._tag).toBe('ParseError'),
)

test('open time that runs out is refused', () => {
  expect(
    shown(
      BusinessHours.plus(ok(read('2025 Jan 02 09:00-10:00')), { hours: 2 })(
        instant('2025-01-01T00:00Z'),
      ),
    ),
  ).toBe('ArithmeticError')
})

test('a window may have a hyphen', () =>
  expect(TimeWindow.fromIso('22:00-06:00')).toEqual(TimeWindow.fromIso('22:00/06:00')))
