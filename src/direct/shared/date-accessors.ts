import * as root from '../../LocalDate.js'
import type { Dated, Week, WeekOptions } from '../../ops/shared/date-accessors.js'
import type { Zoned } from './types.js'

export const dayOfWeek: (value: Zoned<Dated>) => number = root.dayOfWeek
export const dayOfYear: (value: Zoned<Dated>) => number = root.dayOfYear
export const daysInMonth: (value: Zoned<Dated>) => number = root.daysInMonth
export const daysInYear: (value: Zoned<Dated>) => number = root.daysInYear
export const inLeapYear: (value: Zoned<Dated>) => boolean = root.inLeapYear
export const quarter: (value: Zoned<Dated>) => number = root.quarter
export const toEpochDay: (value: Zoned<Dated>) => number = root.toEpochDay
export const week: (value: Zoned<Dated>) => number = root.week
export const weekYear: (value: Zoned<Dated>) => number = root.weekYear
export const weekWith: <S extends number, M extends number>(
  options: WeekOptions<S, M>,
) => (value: Zoned<Dated>) => Week = root.weekWith
