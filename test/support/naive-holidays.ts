// A calendar the slow way, with `Date`. A day is a count since 1970.
import { fixture } from './values.js'

const DAY = 86_400_000
const EASTER = new Map(
  fixture('dateutil-easter.tsv').map(([year, western, orthodox]) => [
    Number(year),
    { western, orthodox },
  ]),
)

export const dayOf = ({ year, month, day }) => Date.UTC(year, month - 1, day) / DAY
const weekdayOf = (day) => new Date(day * DAY).getUTCDay() || 7

const daysOfRule = ({ easter, month, day, n, dayOfWeek }, year) => {
  if (easter) return [Date.parse(`${year}-${EASTER.get(year)[easter]}`) / DAY]
  const days = Array.from({ length: new Date(Date.UTC(year, month, 0)).getUTCDate() }, (_, at) =>
    dayOf({ year, month, day: at + 1 }),
  )
  if (n) return days.filter((each) => weekdayOf(each) === dayOfWeek).at(n > 0 ? n - 1 : n) ?? []
  let found = days[day - 1]
  while (found !== undefined && dayOfWeek && weekdayOf(found) !== dayOfWeek) found++
  return found ?? []
}

/** It is right for the years from `first` to `last`. */
export const naiveCalendar = ({ weekend, holidays, rules = [], workdays = [] }, first, last) => {
  const isWeekend = (day) => weekend.includes(weekdayOf(day))
  const years = Array.from({ length: last - first + 9 }, (_, at) => first - 5 + at)
  const ruled = rules.flatMap((rule) =>
    years
      .filter((year) => year >= (rule.firstYear ?? 0) && year <= (rule.lastYear ?? 9999))
      .flatMap((year) => daysOfRule(rule, year))
      .map((day) => day + (rule.plusDays ?? 0))
      .filter((day) => rule.moves?.[weekdayOf(day)] !== null)
      .map((day) => [day + (rule.moves?.[weekdayOf(day)] ?? 0), rule.observed]),
  )
  const off = new Set([...holidays.map(dayOf), ...ruled.map(([day]) => day)])
  const moved = ruled.filter(([day]) => isWeekend(day))
  for (const [day] of moved.filter(([, observed]) => observed === 'nearest')) {
    let distance = 1
    while (isWeekend(day + distance) && isWeekend(day - distance)) distance++
    off.add(isWeekend(day + distance) ? day - distance : day + distance)
  }
  for (let [day] of moved.filter(
    ([day, observed]) => observed === 'next' || (observed === 'ifSunday' && weekdayOf(day) === 7),
  )) {
    while (isWeekend(day) || off.has(day)) day++
    off.add(day)
  }
  const worked = new Set(workdays.map(dayOf))
  return {
    isHoliday: (day) => off.has(day) && !worked.has(day),
    isWorked: (day) => worked.has(day) || !(isWeekend(day) || off.has(day)),
  }
}
