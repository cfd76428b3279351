/** A library's way to do each job, over its own date `D`, date-time `T`, timestamp `Z` and duration `L`. */
export interface Jobs<D, T, Z, L> {
  readDate(text: string): D
  readDateTime(text: string): T
  refuse?(text: string): unknown
  printDate(date: D): string | null
  addDays(date: D, days: number): D
  addMonths?(date: D, months: number): D
  daysBetween(start: D, end: D): number
  isoWeek?(date: D): number | undefined
  sort(dates: D[]): D[]
  printPattern?(value: T): string
  readPattern?(text: string): T
  toInstant?(value: T): number

  readTimestamp?(text: string): Z
  printTimestamp?(value: Z): string | null
  hourInZone?(millis: number): number
  addZonedDays?(value: Z, days: number): Z
  addZonedHours?(value: Z, hours: number): Z
  startOfDay?(value: Z): Z
  secondsBetween?(start: Z, end: Z): number
  sortTimestamps?(values: Z[]): Z[]
  fromFields?(fields: readonly [year: number, month: number, day: number]): D
  withDay?(date: D, day: number): D
  startOfMonth?(date: D): D
  addMonthsAndDays?(date: D, counts: readonly [months: number, days: number]): D
  addMinutes?(value: T, minutes: number): T
  age?(born: D, today: D): number
  readDuration?(text: string): L
  printNames?(date: D): string
  readNames?(text: string): D
  checkedPipeline?(text: string, months: number): string | null
}

/** With what it takes to make inputs and to check answers, off the clock. */
export interface Library<D = unknown, T = unknown, Z = unknown, L = unknown> extends Jobs<
  D,
  T,
  Z,
  L
> {
  showDateTime(value: T): string | null
  inZone?(millis: number): Z
  millisOf?(value: Z): number
  secondsOf?(duration: L): number
}

export const ZONE = 'America/New_York'

export const PATTERN = 'dd/MM/yyyy HH:mm:ss'
export const NAMES_OUT = 'EEE, d MMM yyyy'
export const NAMES_IN = 'MMM d, yyyy'

/** For libraries that refuse by throwing. */
export const messageOf =
  (read: (text: string) => unknown) =>
  (text: string): unknown => {
    try {
      return read(text)
    } catch (error) {
      return (error as Error).message
    }
  }
