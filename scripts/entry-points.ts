/** Each is an export of the root, and an entry point of its own. */
export const NAMESPACES = [
  'LocalDate',
  'LocalTime',
  'LocalDateTime',
  'DateTime',
  'Duration',
  'Period',
  'Offset',
  'TimeZone',
  'Pattern',
  'Field',
  'PartialDateTime',
  'Chronology',
  'Interval',
  'TimeWindow',
  'BusinessDays',
  'BusinessHours',
  'Recurrence',
  'Locale',
  'CivilError',
  'Result',
]

export const ENTRY_POINTS = ['index', ...NAMESPACES, 'codecs', 'testing']

export const DIRECT_ENTRY_POINTS = ['index', ...NAMESPACES].map((name) => `direct/${name}`)

/** Its key among the `exports` of package.json. */
export const subpathOf = (entry: string): string => `./${entry}`.replace(/\/index$/, '')
