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
  'Result',
]

export const ENTRY_POINTS = ['index', ...NAMESPACES, 'codecs', 'testing']
