// The tasks by which a page of the reference is grouped. An export goes to the first that names it.

type Groups = readonly (readonly [task: string, names: RegExp])[]

const CODECS: Groups = [
  ['ISO 8601 and RFC 3339', /From(ISOString|RFC3339|String)$/],
  ['Mail and HTTP', /From(RFC2822|HTTP)$/],
  ['Counts since 1970', /From(Epoch|Unix)/],
  ['Intervals, schedules and recurrences', /^interval|From(List|ICal)$/],
  ['Databases', /FromSQL$|^orInfinity$/],
  ['Stored records', /FromRecord(With)?$/],
  ['Patterns and typed text', /From(Pattern|Loose)$/],
  ['Bounds and errors', /^(within|report)$/],
  ['Schemas', /Schema$/],
]

const TESTING: Groups = [
  ['Hold your code to an oracle', /^oracle\./],
  ['Generate values', /^arbitrary\./],
]

const NAMESPACE: Groups = [
  ['Chain and unwrap', /^(pipe|all|orThrow|run|traverse)$/],
  [
    'Make one',
    /^(of|literal|now|system|closed|containing|stepContaining|from|upTo|joda|php|from(DayOfYear|WeekDate|Fields|Epoch\w+|\w+OfDay))$/,
  ],
  [
    'Read text',
    /^(parse|parseLoose|inferOrder|from(Iso|Rfc|Sql|Http|Clock|List|ICal|RRule|Unix)\w*)$/,
  ],
  [
    'Write text',
    /^(format|to(Iso|Rfc|Sql|Http|Clock|List|ICal|RRule|Unix|Compact|Locale|Relative)\w*)$/,
  ],
  [
    'Add and change',
    /^(plus\w*|minus|add\w*|set\w*|with(out|M\w+|Chronology)?|shift|times|divide|sum|negate|abs|normalize|resolve|splitAt)$/,
  ],
  ['Round', /^(round|startOf|endOf|truncate)$/],
  ['Measure', /^(until|unitsUntil|daysUntil|diff|distance|duration|total)$/],
  [
    'Find and list',
    /^(next\w*|previous\w*|nthWeekdayOfMonth|last|occurrences|within|steps|split)$/,
  ],
  [
    'Combine',
    /^(intersect|lasting|splitBy|adjust|holidaysWithin|intervals|merge|subtract|gaps|intersection)$/,
  ],
  [
    'Compare and test',
    /^(is\w*|equals|compare|clamp|contains|includes|matches|encloses|overlaps|abuts|has\w+)$/,
  ],
  ['Convert', /^(at[A-Z]\w+|inZone|on|applyTo|local|date|time|(from|to)[A-Z]\w+)$/],
  [
    'Read a part',
    /^(day\w+|week\w*|quarter|inLeapYear|m(illi|icro)second|offset\w*|get\w*|range|fields|values|size|parts|\w+Part)$/,
  ],
  ['Constants', /^(min|max|epoch|zero|midnight|noon|empty|utc|allDay|(ISO8601|RFC\d+|SQL)\w*)$/],
  ['fp-ts instances', /^(Eq|Ord|Show|Bounded)$/],
]

export const groupsOf = (page: string): Groups =>
  ({ codecs: CODECS, testing: TESTING })[page] ?? NAMESPACE
