// Holds `Recurrence` to libical's own test file, given by its path. The file is not ours to keep.
import { readFileSync } from 'node:fs'
import { DateTime, LocalDate, LocalDateTime, Recurrence, type Endpoint } from 'civil-ts'

const NEEDED = 140

const isEndpoint = (value: unknown): value is Endpoint =>
  [LocalDate, LocalDateTime, DateTime].some((type) => type.is(value))

const basic = (value: Endpoint): string => {
  if (value._tag === 'LocalDate') return LocalDate.toIso(value).replaceAll('-', '')
  const iso = value._tag === 'DateTime' ? DateTime.toIso(value) : LocalDateTime.toIso(value)
  return iso.replace(/[-:]/g, '')
}

const text = readFileSync(process.argv[2] ?? '', 'utf8')
const cases = [...text.matchAll(/^(RRULE:.*\nDTSTART:.*)\n(?:START-AT:.*\n)?INSTANCES:(.*)/gm)]
let agreed = 0
for (const [, lines = '', instances = ''] of cases) {
  const recurrence = Recurrence.fromICal(isEndpoint, { keepStart: false })(lines)
  const ours =
    recurrence._tag === 'Left'
      ? recurrence.left.message
      : Array.from(Recurrence.occurrences(recurrence.right), basic).join()
  if (ours === instances.trim()) agreed++
  else console.log(`${lines}\n  libical: ${instances}\n  ours:    ${ours}`)
}
console.log(`${agreed} of ${cases.length} rules give libical's instances`)
if (agreed < NEEDED) process.exitCode = 1
