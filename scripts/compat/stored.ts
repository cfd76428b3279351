// What a release stored, opened by a later build.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type * as t from 'io-ts'
import type { Difference } from './allowed.js'
import type { Callable } from './arguments.js'
import { RECORDS, type Library } from './inputs.js'
import type { Build } from './releases.js'

/** Every codec of a build that needs no pattern. Those that do are among the generated calls. */
const codecsOf = (library: Library): Map<string, t.Any> => {
  const { codecs = {} } = library
  const made = ['LocalDate', 'LocalDateTime', 'DateTime'].flatMap((kind) =>
    Object.entries({
      interval: `${kind}FromISOString`,
      intervalFromSQL: `${kind}FromSQL`,
      intervalFromEnds: `${kind}FromISOString`,
      recurrenceFromICal: '',
      recurrenceFromRecord: '',
    }).map(
      ([name, end]) =>
        [
          `${name} of ${kind}`,
          (codecs[name] as Callable | undefined)?.(end ? codecs[end] : library[kind]?.is),
        ] as const,
    ),
  )
  return new Map(
    [...Object.entries(codecs), ...made].filter(
      (entry): entry is [string, t.Any] => 'decode' in Object(entry[1]),
    ),
  )
}

export const compareStored = (
  old: Build,
  now: Build,
): { differences: Difference[]; opened: number } => {
  const fixture = JSON.parse(
    readFileSync(join(old.folder, 'test/fixtures/stored.json'), 'utf8'),
  ) as { records: unknown[]; texts: unknown[][] }
  const later = codecsOf(now.library)
  const differences: Difference[] = []
  let opened = 0
  for (const [name, codec] of codecsOf(old.library)) {
    const written = Object.values(RECORDS)
      .flat()
      .filter(codec.is)
      .map((value) => JSON.parse(JSON.stringify(codec.encode(value))) as unknown)
    for (const stored of [
      ...written,
      ...fixture.records,
      ...fixture.texts.map(([, text]) => text),
    ]) {
      const [was, is] = [codec.decode(stored), later.get(name)?.decode(stored)]
      if (was._tag === 'Left') continue
      opened++
      if (is?._tag !== 'Right' || JSON.stringify(was) !== JSON.stringify(is))
        differences.push({
          subject: `stored ${name}`,
          input: JSON.stringify(stored),
          was: JSON.stringify(was.right),
          is: is?._tag === 'Right' ? JSON.stringify(is.right) : 'Left',
        })
    }
  }
  return { differences, opened }
}
