// What a unit is counted in. Each is a bit, so that a set of them is a number. They have a file of
// their own because the bundler folds constants only where nothing is imported.

export const IN_YEARS = 1
export const IN_MONTHS = 2
export const IN_DAYS = 4
export const IN_NANOS = 8

export const CLOCK_UNITS = IN_NANOS
export const CALENDAR_UNITS = IN_YEARS | IN_MONTHS | IN_DAYS
export const EXACT_UNITS = IN_DAYS | IN_NANOS
export const ANY_UNITS = CALENDAR_UNITS | CLOCK_UNITS
