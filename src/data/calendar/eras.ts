/** The fields that bear on a year. */
type YearFields = {
  readonly [K in 'era' | 'centuryOfEra' | 'year' | 'yearOfEra' | 'yearOfCentury']?: number
}

// A year counts through 0. The year of an era counts away from the era's start, from 1.

export const eraOf = (year: number): number => (year > 0 ? 1 : 0)

export const yearOfEraOf = (year: number): number => (year > 0 ? year : 1 - year)

export const yearInEra = (era: number, yearOfEra: number): number =>
  era === 0 ? 1 - yearOfEra : yearOfEra

/** The year that some fields spell, in the common era unless they name the other. */
export const yearSpelled = (values: YearFields): number | undefined => {
  const { year, era = 1, yearOfEra, centuryOfEra, yearOfCentury } = values
  if (year !== undefined) return year
  if (yearOfEra !== undefined) return yearInEra(era, yearOfEra)
  if (centuryOfEra === undefined || yearOfCentury === undefined) return undefined
  // A century and its year are the digits of the year, whatever its sign.
  const digits = centuryOfEra * 100 + yearOfCentury
  return era === 0 ? 0 - digits : digits
}
