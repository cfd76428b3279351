import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { run } from '../support/examples.js'

// These run against the built package. The dates were worked out by hand.

const folder = mkdtempSync(join(tmpdir(), 'civil-ts-'))
afterAll(() => rmSync(folder, { recursive: true }))
const saved = (content) => (writeFileSync(join(folder, 'input'), content), join(folder, 'input'))

describe('renewals', () => {
  const lines = [
    'Renewals',
    '  monthly-31: 2024-02-29, 2024-03-31, 2024-04-30, 2024-05-31',
    '  yearly-leap: 2025-02-28, 2026-02-28, 2027-02-28, 2028-02-29',
    '  quarterly: 2024-02-29, 2024-05-30, 2024-08-30, 2024-11-30',
    'Bad rows',
    '  3.started: cannot read "2023-02-30" as a date: day must be 1 to 28 in February 2023, got 30',
    expect.stringMatching(/^ {2}4\.started: .* use DateTime/),
    expect.stringMatching(/^ {2}4\.every: cannot read "monthly"/),
  ]
  const marked = `\ufeff${readFileSync('examples/subscriptions.json', 'utf8')}`

  test('its own file', () => expect(run('renewals')).toEqual({ status: 0, lines }))

  test.each(['utf8', 'utf16le'])('a file in %s with a byte-order mark', (encoding) => {
    expect(run('renewals', saved(Buffer.from(marked, encoding)))).toEqual({ status: 0, lines })
  })

  test('a period that goes nowhere, and a row that is none', () => {
    expect(
      run(
        'renewals',
        saved('[{"customer":"a","started":"2024-01-01","every":"P0D"},7]'),
      ).lines.slice(2),
    ).toEqual([
      '  0.every: PT0S does not lead forward',
      expect.stringMatching(/^ {2}1: expected .* got 7$/),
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
      { path: ['length'], message: 'must be PT8H at the most, got P1D' },
    ],
  ])
})

describe('spreadsheet', () => {
  test('lists what it refuses', () => {
    expect(run('spreadsheet').lines).toEqual([
      ...['Imported', '  2023-02-17', '  2023-02-18', '  2023-02-19', '  2023-02-21', 'Refused'],
      expect.stringMatching(/row 5: .*2023-04-03 \(dmy\) or 2023-03-04 \(mdy\)/),
      expect.stringMatching(/row 7: .*day must be 1 to 30 in April 2023/),
    ])
  })

  test('reads serial numbers when told to, and otherwise says that it met them', () => {
    const file = saved('date\n44974\n60\n18 Feb 2023\n')
    expect(run('spreadsheet', file).lines[3]).toMatch(/row 2: "44974" .* --serial/)
    expect(run('spreadsheet', file, '--serial').lines).toEqual([
      'Imported',
      '  2023-02-17',
      '  2023-02-18',
      'Refused',
      expect.stringContaining('never was'),
    ])
    expect(run('spreadsheet', file, '--serial', '--system', '1904').lines[1]).toBe('  2027-02-18')
  })

  test('reads a legacy code page when told to, and otherwise names the flag', () => {
    const file = saved(Buffer.from('date\n17 f\xe9vrier 2023\n17\x9602\x962023\n', 'latin1'))
    expect(run('spreadsheet', file)).toEqual({
      status: 1,
      lines: [expect.stringContaining('--encoding')],
    })
    expect(run('spreadsheet', file, '--encoding', 'windows-1252', '--locale', 'fr').lines).toEqual([
      'Imported',
      '  2023-02-17',
      '  2023-02-17',
    ])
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
    'Fri 29 Mar 04:00 +01:00 to Fri 29 Mar 06:00 +01:00: PT2H',
    'Sat 30 Mar 22:00 +01:00 to Sat 30 Mar 23:00 +01:00: PT1H',
    'Sun 31 Mar 01:00 +01:00 to Sun 31 Mar 06:00 +02:00: PT4H',
    'Sun 31 Mar 22:00 +02:00 to Mon 1 Apr 06:00 +02:00: PT8H',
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
