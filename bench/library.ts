/** A library's way to do each workload, over its own date `D` and date-time `T`. */
export interface Library<D = unknown, T = unknown> {
  readDate(text: string): D
  readDateTime(text: string): T
  printDate(date: D): string | null
  /** Only for checking answers. */
  showDateTime(value: T): string | null
  refuse?(text: string): unknown
  addDays(date: D, days: number): D
  addMonths?(date: D, months: number): D
  daysBetween(start: D, end: D): number
  isoWeek?(date: D): number | undefined
  sort(dates: D[]): D[]
  pipeline?(text: string, months: number): string | null
  printPattern?(value: T): string
  readPattern?(text: string): T
  toInstant?(value: T): number
}

export const ZONE = 'America/New_York'

export const PATTERN = 'dd/MM/yyyy HH:mm:ss'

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
