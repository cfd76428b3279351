import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { run } from './support/examples.js'

// These run against the built package. The dates were worked out by hand.

const folder = mkdtempSync(join(tmpdir(), 'civil-ts-'))
afterAll(() => rmSync(folder, { recursive: true }))
const saved = (content) => (writeFileSync(join(folder, 'input'), content), join(folder, 'input'))

describe('renewals', () => {
  const lines = [
    'Subscriptions',
    '  monthly-31: now 2024-02-29/2024-03-31; renews 2024-03-31, 2024-04-30, 2024-05-31, 2024-06-30',
    '  yearly-leap: now 2024-02-29/2025-02-28; renews 2025-02-28, 2026-02-28, 2027-02-28, 2028-02-29',
    '  quarterly: now 2024-02-29/2024-05-30; renews 2024-05-30, 2024-08-30, 2024-11-30, 2025-02-28',
    'Bad rows',
    '  3.started: cannot read "2023-02-30" as a date: day must be 1 to 28 in February 2023, got 30',
    expect.stringMatching(/^ {2}4\.started: .* send the date alone/),
    expect.stringMatching(/^ {2}4\.every: cannot read "monthly"/),
  ]
  const marked = `\ufeff${readFileSync('examples/subscriptions.json', 'utf8')}`

  test('its own file, today', () => expect(run('renewals').lines.slice(4)).toEqual(lines.slice(4)))

  test('a subscription that is yet to start', () => {
    expect(run('renewals', 'examples/subscriptions.json', '2024-02-01').lines[2]).toContain(
      'not started',
    )
  })

  test.each(['utf8', 'utf16le'])('a file in %s with a byte-order mark', (encoding) => {
    expect(run('renewals', saved(Buffer.from(marked, encoding)), '2024-03-15')).toEqual({
      status: 0,
      lines,
    })
  })

  test('it fails if every row is refused', () => {
    expect(run('renewals', saved('[7]')).status).toBe(1)
  })

  test('a period that goes nowhere, and a row that is none', () => {
    expect(
      run(
        'renewals',
        saved('[{"customer":"a","started":"2024-01-01","every":"P0D"},7]'),
      ).lines.slice(2),
    ).toEqual([
      expect.stringMatching(/^ {2}0\.every: .*from P1D/),
      expect.stringMatching(/^ {2}1: expected .* got a number$/),
    ])
  })

  test.each([
    [undefined, 'no such file'],
    ['[\n{"a":\n}', 'not JSON'],
    ['{}', 'expected an array'],
    [Buffer.from([0x5b, 0xe9, 0x5d]), 'not UTF-8'],
  ])('one line for %j', (content, reason) => {
    expect(run('renewals', content ? saved(content) : join(folder, 'missing'))).toEqual({
      status: 1,
      lines: [expect.stringContaining(reason)],
    })
  })
})

test('a Hono route answers a bad body with 400, paths and reasons, and serves OpenAPI', () => {
  const [good, refused, document] = run('hono').lines
  const { requestBody } = JSON.parse(document.slice(4)).paths['/bookings'].post
  expect(requestBody.content['application/json'].schema).toMatchObject({
    properties: {
      start: { type: 'string', format: 'date-time' },
      length: { examples: ['PT1H30M'] },
    },
    required: ['start', 'length'],
  })
  expect(good).toBe('201 {"end":"2024-03-01T00:30:00+01:00"}')
  expect([refused.slice(0, 3), JSON.parse(refused.slice(4)).problems]).toEqual([
    '400',
    [
      { path: ['start'], message: expect.stringContaining('day must be 1 to 28 in February 2023') },
      { path: ['length'], message: 'must be PT8H at the most, got PT24H' },
    ],
  ])
})

describe('spreadsheet', () => {
  test('finds the order, names the cell that decided it, and lists what it refuses', () => {
    expect(run('spreadsheet').lines).toEqual([
      'Order dmy, decided by row 2 ("17/02/2023")',

      ...[
        'Imported',
        '  2023-02-17',
        '  2023-02-18',
        '  2023-02-19',
        '  2023-04-03',
        '  2023-02-21',
        'Refused',
      ],
      expect.stringMatching(/row 7: .*day must be 1 to 30 in April 2023/),
    ])
  })

  test.each([
    ['03/04/2023\n05/06/2023', /^No order: .*dmy or mdy/, []],
    [
      '03/04/2023\n17/02/2023\n02/18/2023',
      /^No order: .*"17.02.2023" needs dmy/,
      ['2023-02-17', '2023-02-18'],
    ],
    [
      '3/4/2023 5:30 PM\n2/18/2023 0:00',
      /^Order mdy, decided by row 3/,
      ['2023-03-04T17:30:00', '2023-02-18T00:00:00'],
    ],
    ['Feb 18, 2023', /^No cell needs an order/, ['2023-02-18']],
    [
      '01/13/1975\n02/20/1975\n1975-02-23T02:58:41Z',
      /^Order mdy/,
      ['1975-01-13', '1975-02-20', '1975-02-23T02:58:41Z'],
    ],
  ])('the column %j', (cells, order, dates) => {
    const [first, ...rest] = run('spreadsheet', saved(`date\n${cells}\n`)).lines
    expect([first, rest.filter((line) => /^ {2}\d/.test(line)).map((line) => line.trim())]).toEqual(
      [expect.stringMatching(order), dates],
    )
  })

  test.each([
    [
      'time',
      '17:30\n5:30:09 PM\n0,75\n6.94444444E-04',
      ['17:30:00', '17:30:09', '18:00:00', '00:01:00'],
    ],
    ['duration', '25:30:00\n-0:45:00\n1.0625\n2 hrs', ['PT25H30M', '-PT45M', 'PT25H30M', 'PT2H']],
  ])('reads %s cells', (kind, cells, values) => {
    const { lines } = run('spreadsheet', saved(`${kind}\n${cells}`), '--as', kind, '--serial')
    expect(lines).toEqual(['Imported', ...values.map((value) => `  ${value}`)])
  })

  test.each([
    ['date', '44,974', 'thousands'],
    ['time', '25:30:00', 'hour'],
    ['duration', '30:09', 'minutes'],
  ])('refuses the %s %s', (kind, cell, cause) => {
    const { lines } = run('spreadsheet', saved(`${kind}\n${cell}`), '--as', kind, '--serial')
    expect(lines.slice(-3)).toEqual(['Imported', 'Refused', expect.stringContaining(cause)])
  })

  test('asks which hundred years a doubtful year is in', () => {
    const file = saved('date\n7/1/62\n7/1/12\n')
    const { lines } = run('spreadsheet', file, '--order', 'mdy')
    expect(lines).toContain('  2012-07-01')
    expect(lines.slice(-2).join()).toMatch(/row 2: .*firstYear.*--first-year/)
    expect(run('spreadsheet', file, '--order', 'mdy', '--first-year', '1930').lines).toContain(
      '  1962-07-01',
    )
  })

  test('fails if every row is refused, or if a quote is never closed', () => {
    expect(
      ['date\nsoon\nlater', 'id,date\n1,"2024-01-01\n2,2024-01-02'].map(
        (text) => run('spreadsheet', saved(text)).status,
      ),
    ).toEqual([1, 1])
  })

  test('reads serial numbers when told to, and otherwise says that it met them', () => {
    const file = saved('date\n44974\n60\n18 Feb 2023\n')
    expect(run('spreadsheet', file).lines[4]).toMatch(/row 2: "44974" .* --serial/)
    expect(run('spreadsheet', file, '--serial').lines.slice(1)).toEqual([
      'Imported',
      '  2023-02-17',
      '  2023-02-18',
      'Refused',
      expect.stringContaining('did not exist'),
    ])
    expect(run('spreadsheet', file, '--serial', '--system', '1904').lines[2]).toBe('  2027-02-18')
  })

  test('reads a legacy code page when told to, and otherwise names the flag', () => {
    const file = saved(Buffer.from('date\n17 f\xe9vrier 2023\n17\x9602\x962023\n', 'latin1'))
    expect(run('spreadsheet', file)).toEqual({
      status: 1,
      lines: [expect.stringContaining('--encoding')],
    })
    expect(
      run('spreadsheet', file, '--encoding', 'windows-1252', '--locale', 'fr').lines.slice(1),
    ).toEqual(['Imported', '  2023-02-17', '  2023-02-17'])
  })

  test('takes a title, semicolons, empty rows, an order and a locale', () => {
    const file = saved('\ufeffFactures\r\n\r\nno;Jour\r\n1;03/04/2023\r\n;\r\n2;1er août 2023\r\n')
    expect(
      run('spreadsheet', file, '--column', 'jour', '--order', 'dmy', '--locale', 'fr').lines,
    ).toEqual(['Imported', '  2023-04-03', '  2023-08-01'])
  })
})

test('free slots across a change of the clocks', () => {
  expect(run('free-slots').lines).toEqual([
    'Fri 29 Mar 04:00 +01:00 to Fri 29 Mar 06:00 +01:00',
    'Sun 31 Mar 01:00 +01:00 to Sun 31 Mar 04:00 +02:00',
    'Sun 31 Mar 04:00 +02:00 to Sun 31 Mar 06:00 +02:00',
    'Sun 31 Mar 22:00 +02:00 to Mon 1 Apr 00:00 +02:00',
    'Mon 1 Apr 00:00 +02:00 to Mon 1 Apr 02:00 +02:00',
    'Mon 1 Apr 02:00 +02:00 to Mon 1 Apr 04:00 +02:00',
    'Mon 1 Apr 04:00 +02:00 to Mon 1 Apr 06:00 +02:00',
  ])
})

test('a meeting across two changes of the clocks, less a cancelled one', () => {
  expect(run('meeting').lines).toEqual([
    'Tue 5 Mar 10:00 in New York is Tue 5 Mar 16:00 in Berlin',
    'Tue 12 Mar 10:00 in New York is Tue 12 Mar 15:00 in Berlin',
    'Tue 26 Mar 10:00 in New York is Tue 26 Mar 15:00 in Berlin',
    'Tue 2 Apr 10:00 in New York is Tue 2 Apr 16:00 in Berlin',
  ])
})

describe('tickets', () => {
  const csv = readFileSync('examples/tickets.csv', 'utf8')
  const report = (content) => run('tickets', saved(content), '--now', '2024-04-02T12:00')
  const spelled = (spelling) => csv.replace(/(\d{4})-(\d\d)-(\d\d)/g, spelling)

  test.each([
    ['as it is', csv],
    ['in UTF-16, with tabs', Buffer.from(`\ufeff${csv.replaceAll(',', '\t')}`, 'utf16le')],
    ['from Germany', spelled('$3.$2.$1').replaceAll(',', ';').replaceAll('\n', '\r\n')],
    ['from the US', spelled('$2/$3/$1').replace(/[^,\n]+/g, '"$&"')],
    [
      'newest first',
      csv
        .trim()
        .split('\n')
        .map((row, at, rows) => rows.at(-at))
        .join('\n'),
    ],
  ])('%s', (_, content) => {
    expect(report(content).lines.sort()).toEqual([
      'T-1: closed, due 2024-03-28T13:00:00+01:00, used 11:00:00, late',
      'T-2: closed, due 2024-03-27T16:30:00+01:00, used 2:30:00',
      'T-3: open, due 2024-04-02T15:00:00+02:00, used 5:00:00',
      'T-4: waiting, no deadline yet, used 0:45:00',
    ])
  })

  test('a ticket that is opened and closed in one minute, in a file that is newest first', () => {
    const rows = [
      '1,2024-02-01 10:00,closed',
      '1,2024-02-01 10:00,open',
      '2,2024-01-31 11:00,closed',
      '2,2024-01-31 10:00,open',
    ]
    expect(report(['ticket,at,status', ...rows].join('\n')).lines[0]).toMatch(
      /^1: closed, .* used 0:00:00$/,
    )
  })

  test('a name with a line break takes one line', () => {
    expect(report('ticket,at,status\n"a\nb",2024-02-01 10:00,waiting').lines).toHaveLength(1)
  })

  test.each(['1d', 'P1D', '1w', '1.5 days'])('%s is no open time', (allow) => {
    expect(run('tickets', '--allow', allow)).toEqual({
      status: 1,
      lines: [expect.stringContaining('working day')],
    })
  })

  test.each([
    ['ticket,at,status\n1,01/02/2024 10:00,open', /row 2: .*dmy/],
    ['ticket,at,status\n1,2024-02-01 10:00,opne', /row 2: the status/],
    ['ticket,at,status\n1,Feb 1, 2024 10:00,open', /row 2 has more cells/],
    ['ticket,at,status\n1,2024-05-01 10:00,open', /later than now/],
    ['ticket,at,status\n1,2024-02-01,open', /row 2: .*time/],
    ['ticket,when,status', /headings/],
    ['ticket,at,status\n1,2024-02-01 10:00,closed\n1,2024-02-01 10:00,open', /which came first/],
  ])('one line for %j', (content, cause) => {
    expect(report(content)).toEqual({ status: 1, lines: [expect.stringMatching(cause)] })
  })
})

describe('agenda', () => {
  const sample = (name) => `examples/calendars/${name}.ics`
  const google = readFileSync(sample('google'), 'utf8')
  const agenda = (content) => run('agenda', saved(content), '2024-03-10', '2024-04-15')
  const lines = [
    '2024-03-09 3 days  Trade fair in Köln, with a title that is long enough to be folded onto a second line',
    '2024-03-12 15:00-15:30  Weekly sync',
    '2024-03-14 08:30-09:00  Dentist',
    '2024-03-15 23:00-2024-03-16 02:00  Release night',
    '2024-03-27 16:00-17:00  Weekly sync, moved',
    '2024-04-02 16:00-16:30  Weekly sync',
  ]

  test.each([
    ['as it is', google],
    ['with a byte-order mark and LF', `\ufeff${google.replaceAll('\r', '')}`],
    ['with CR', google.replaceAll('\n', '')],
    ['in UTF-16', Buffer.from(`\ufeff${google}`, 'utf16le')],
    ['folded inside a letter', Buffer.from(google.replace('ö', '\xc3\r\n \xb6'), 'latin1')],
  ])("in Google's manner, %s", (_, content) =>
    expect(agenda(content)).toEqual({ status: 0, lines }),
  )

  test('blanks at the ends of lines change nothing', () =>
    expect(agenda(google.replace(/(?=\r?\n[A-Z])(?<!\r)/g, '  '))).toEqual(agenda(google)))

  test("in Apple's manner", () => {
    expect(
      run('agenda', sample('apple'), '2025-03-01', '2025-04-01', 'Europe/London').lines,
    ).toEqual([
      '2025-03-01 all day  Anniversary',
      ...['01', '03', '17'].map((day) => `2025-03-${day} 17:00-18:30  Cours de théâtre`),
    ])
  })

  test("in Outlook's manner, seen from another zone", () => {
    expect(
      run('agenda', sample('outlook'), '2026-02-01', '2026-05-01', 'America/New_York').lines,
    ).toEqual([
      '2026-02-21 all day  Bereitschaft',
      '2026-02-23 all day  Bereitschaft',
      '2026-02-25 all day  Bereitschaft (getauscht)',
      '2026-02-27 09:00-10:00  Monatsabschluss',
      '2026-03-31 09:00-10:00  Monatsabschluss',
      expect.stringMatching(/^cannot read "Eigene Zone": .*"Customized Time Zone" is unknown/),
    ])
  })

  const event = (...lines) => ['BEGIN:VEVENT', ...lines, 'END:VEVENT']
  const file = (...parts) => ['BEGIN:VCALENDAR', ...parts.flat(), 'END:VCALENDAR'].join('\r\n')
  const daily = (...more) =>
    event('UID:a', 'SUMMARY:A', 'DTSTART:20240311T090000Z', 'RRULE:FREQ=DAILY;COUNT=2', ...more)
  const moved = event(
    'UID:a',
    'SUMMARY:B',
    'SEQUENCE:1',
    'RECURRENCE-ID:20240312T090000Z',
    'DTSTART:20240320T090000Z',
  )
  const [first, second] = ['2024-03-11 09:00-09:00  A', '2024-03-20 09:00-09:00  B']
  const eastern = (tzid) => [
    'BEGIN:VTIMEZONE',
    `TZID:${tzid}`,
    'BEGIN:STANDARD',
    'DTSTART:19671029T020000',
    'RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10',
    'TZOFFSETFROM:-0400',
    'TZOFFSETTO:-0500',
    'END:STANDARD',
    // The rule from before 2007, which no zone of the platform has in 2024.
    'BEGIN:DAYLIGHT',
    'DTSTART:19870405T020000',
    'RRULE:FREQ=YEARLY;BYDAY=1SU;BYMONTH=4',
    'TZOFFSETFROM:-0500',
    'TZOFFSETTO:-0400',
    'END:DAYLIGHT',
    'END:VTIMEZONE',
    ...event(
      'SUMMARY:C',
      `DTSTART;TZID="${tzid}":20240325T090000`,
      'DTEND:20240325T100000',
      'RRULE:FREQ=WEEKLY',
      'EXDATE:20240401T140000Z',
    ),
  ]

  test.each([
    [
      'a moved occurrence that a later series excludes',
      file(daily('SEQUENCE:2', 'EXDATE:20240312T090000Z'), moved),
      [first],
    ],
    ['one that a later series still has', file(daily('SEQUENCE:2'), moved), [first, second]],
    ['the same moved occurrence twice', file(daily(), moved, moved), [first, second]],
    ...['US-Eastern', '(UTC-05:00) Eastern Time (US & Canada)'].map((tzid) => [
      `its own zone ${tzid}`,
      file(eastern(tzid)),
      ['2024-03-25 14:00-15:00  C', '2024-04-08 13:00-14:00  C'],
    ]),
    [
      'an end with no zone',
      file(event('SUMMARY:D', 'DTSTART;TZID=Asia/Tokyo:20240311T180000', 'DTEND:20240311T190000')),
      ['2024-03-11 09:00-10:00  D'],
    ],
  ])('%s', (_, content, expected) =>
    expect(agenda(content)).toEqual({ status: 0, lines: expected }),
  )

  test('10,000 moved occurrences', () => {
    const stamp = (hours) =>
      new Date(Date.UTC(2024, 2, 11, hours)).toISOString().replace(/[-:]|\.000/g, '')
    const all = Array.from({ length: 10_000 }, (_, at) =>
      event('UID:a', 'SUMMARY:B', `RECURRENCE-ID:${stamp(at)}`, `DTSTART:${stamp(at + 1)}`),
    )
    const { lines } = agenda(
      file(event('UID:a', 'SEQUENCE:1', `DTSTART:${stamp(0)}`, 'RRULE:FREQ=HOURLY'), all.flat()),
    )
    expect([lines.length, lines.every((line) => line.endsWith('B'))]).toEqual([35 * 24 - 1, true])
  })

  test.each([
    ['RRULE:FREQ=SOMETIMES', /"Dentist": .*FREQ/],
    ['a stray line', /event 5: .*a stray line/],
    ['EXRULE:FREQ=DAILY', /"Dentist": .*EXRULE/],
  ])('an event with %s is reported, and the rest are printed', (line, cause) => {
    expect(agenda(google.replace('SUMMARY:Dentist', `$&\r\n${line}`))).toEqual({
      status: 1,
      lines: [...lines.toSpliced(2, 1), expect.stringMatching(cause)],
    })
  })

  test.each([
    [Buffer.from(google, 'latin1'), 'not UTF-8'],
    [google.slice(0, -40), 'does not end'],
    [google.replace('Europe/Berlin', 'Mars/Olympus'), 'X-WR-TIMEZONE'],
  ])('one line for a bad file: %#', (content, cause) => {
    expect(agenda(content)).toEqual({ status: 1, lines: [expect.stringContaining(cause)] })
  })
})

const packagesOf = (name) =>
  Array.from(
    readFileSync(`examples/${name}.ts`, 'utf8').matchAll(
      /(?:from |meta\.url\)\(\s*)'((?:\.\/|@[\w-]+\/)?[\w.:-]+)/g,
    ),
  ).flatMap(([, path]) => (path.startsWith('./') ? packagesOf(path.slice(2, -3)) : path))

test.each(readdirSync('examples').filter((name) => /^(?!read-|calendar-).*\.ts$/.test(name)))(
  '%s says what to install for it',
  (file) => {
    const needed = packagesOf(file.slice(0, -3)).filter(
      (name) => !/^(civil-ts|fp-ts|node:)/.test(name),
    )
    const [, listed = ''] =
      /^\/\/ It needs: npm install (.*)/m.exec(readFileSync(`examples/${file}`, 'utf8')) ?? []
    expect([...new Set(needed)].filter((name) => !listed.split(' ').includes(name))).toEqual([])
  },
)

test('the examples compile, under the settings of the source', () => {
  // Their packages are installed here, so they are checked as copies.
  cpSync('examples', 'integration/.cache/typed', { recursive: true })
  writeFileSync(
    'integration/.cache/typed/tsconfig.json',
    '{ "extends": "../../../tsconfig.tools.json", "include": ["."] }',
  )
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'integration/.cache/typed']
  const { stdout, status } = spawnSync(process.execPath, tsc, { encoding: 'utf8' })
  expect([stdout, status]).toEqual(['', 0])
})
