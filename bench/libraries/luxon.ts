import { DateTime } from 'luxon'
import { PATTERN, ZONE, type Library } from '../library.js'

const UTC = { zone: 'utc' }
const read = (text: string) => DateTime.fromISO(text, UTC)
const parser = DateTime.buildFormatParser(PATTERN)

export default {
  readDate: read,
  readDateTime: read,
  showDateTime: (value) => value.toISO({ includeOffset: false, suppressMilliseconds: true }),
  refuse: (text) => read(text).invalidExplanation,
  printDate: (date) => date.toISODate(),
  addDays: (date, days) => date.plus({ days }),
  addMonths: (date, months) => date.plus({ months }),
  daysBetween: (start, end) => end.diff(start, 'days').days,
  isoWeek: (date) => date.weekNumber,
  sort: (dates) => dates.toSorted((a, b) => a.toMillis() - b.toMillis()),
  pipeline: (text, months) => read(text).plus({ months }).toISODate(),
  printPattern: (value) => value.toFormat(PATTERN),
  readPattern: (text) => DateTime.fromFormatParser(text, parser, UTC),
  toInstant: (value) => value.setZone(ZONE, { keepLocalTime: true }).toMillis(),
} satisfies Library<DateTime, DateTime>
