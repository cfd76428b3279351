import { setOption } from '../../data/advice.js'
import {
  cursorOn,
  eatText,
  expected,
  refuse,
  sees,
  verify,
  type Cursor,
} from '../../data/characters/cursor.js'
import type { BusinessDays } from '../../data/records/business-days.js'
import type { BusinessHours } from '../../data/records/business-hours.js'
import type { TimeWindow } from '../../data/records/time-window.js'
import { failureOf, right, type Result } from '../../data/result.js'
import { checkedHours } from '../../ops/business-hours/checked.js'
import { readZone } from '../../ops/zone/lookup.js'
import { scanCalendar } from '../formats/calendar-list.js'
import { fieldsOfRules } from './meaning.js'
import { scanRules } from './rules.js'
import { takeToken, unexpected } from './tokens.js'

// OpenStreetMap's `opening_hours`, which may be followed by a zone and a calendar in brackets:
//   Mo-Fr 09:00-17:30; Apr-Sep Sa 10:00-14:00; PH off [Europe/Berlin] [PH 6,7;; Dec 25]

/** What text that lacks its own takes. */
interface Surroundings {
  readonly zone?: string | undefined
  readonly calendar?: BusinessDays | undefined
  readonly holidays?: 'closed' | 'open' | undefined
}

const scanBrackets = (c: Cursor, given: Surroundings): Surroundings => {
  const at = c.at
  const written = takeToken(c, /\[(?!\d|-\d\]|PH )[^\]]*\]/y)
  const zone = written ? written.slice(1, -1) : given.zone
  if (written) verify(c, at + 1, failureOf(readZone(zone)))
  else if (zone === undefined) unexpected(c, '";", or the zone in brackets, as in [Europe/Berlin]')
  let { calendar } = given
  if (eatText(c, '[PH ')) {
    calendar = scanCalendar(c, c.text.indexOf(']', c.at))
    if (!takeToken(c, /\]/y)) expected(c, '"]"')
  }
  if (c.at < c.text.length) unexpected(c, written ? 'the end' : '";" or the end')
  return { zone, calendar }
}

export const scanOpeningHours = (
  text: string,
  given: Surroundings,
): readonly [Cursor, Result<BusinessHours> | undefined] => {
  const c = cursorOn(text)
  const rules = scanRules(c)
  if (c.fault) return [c, undefined]
  // Text with its own zone is as `toList` writes it, and so says all that there is.
  const isWhole = sees(c, '[')
  const { zone, calendar } = scanBrackets(c, given)
  if (calendar && !isWhole && !rules.some(({ namesHolidays }) => namesHolidays)) {
    if (!given.holidays)
      refuse(
        c,
        'it does not say whether it is open on the holidays of the calendar (PH)',
        text.length,
        setOption("holidays to 'closed' or 'open'"),
      )
    if (given.holidays === 'closed')
      rules.push(...scanRules(cursorOn('PH off')).map((rule) => ({ ...rule, at: text.length })))
  }
  const holidays = rules.find(({ namesHolidays }) => namesHolidays)
  if (holidays && !calendar)
    refuse(
      c,
      `at position ${holidays.at}, public holidays (PH) need their dates`,
      holidays.at,
      setOption('calendar in BusinessHours.fromListWith'),
    )
  const fields = c.fault ? {} : fieldsOfRules(c, rules, holidays && calendar)
  fields.zone = zone
  return [c, c.fault ? undefined : checkedHours(fields, (window) => right(window as TimeWindow))]
}
