// Text as people and programs write it, in any language.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DateTime, LocalDate, LocalDateTime, LocalTime, PartialDateTime, Pattern } from 'civil-ts'
import { describe, expect, onTestFinished, test } from 'vitest'
import { readBack } from '../../scripts/intl/read-back.js'
import { bad, ok, shown } from '../support/values.js'

test.each([
  ['17 ม.ค. 2566', { locale: 'th' }, '2023-01-17'],
  ['17 ม.ค. 2023', { locale: 'th' }, '2023-01-17'],
  ['29 ก.พ. 2567', { locale: 'th' }, '2024-02-29'],
  ['17/1/66', { locale: 'th-u-ca-buddhist', order: 'dmy' }, '2023-01-17'],
  ['17/1/66', { locale: 'th-u-ca-gregory', order: 'dmy', firstYear: 2000 }, '2066-01-17'],
  ['۲۰۲۳/۰۲/۱۷', { locale: 'fa' }, '2023-02-17'],
  ['17-Mar-2023', { locale: 'fi' }, '2023-03-17'],
  ['17. marrask. 2023', { locale: 'fi' }, '2023-11-17'],
  ['2023/2/13(月)', { locale: 'ja' }, '2023-02-13'],
  ['٢٣/٦/٢٠١٧', { locale: 'ar-EG', order: 'dmy' }, '2017-06-23'],
  ['১৭/১/২০২৩', { locale: 'bn' }, '2023-01-17'],
  ['4 مارس 2018', { locale: 'ar' }, '2018-03-04'],
  ['17 Mar 2023', { locale: 'fr' }, '2023-03-17'],
  ['17 січня 2023 р.', { locale: 'uk' }, '2023-01-17'],
  ['17 בינואר 2023', { locale: 'he' }, '2023-01-17'],
  ['17 fevrier 2023', { locale: 'fr' }, '2023-02-17'],
  ['17 de febrero de 2023', { locale: 'es' }, '2023-02-17'],
  ['17.02.23', { locale: 'de', order: 'dmy' }, '2023-02-17'],
  ['20120112', {}, '2012-01-12'],
  ["Feb 17, '23", {}, '2023-02-17'],
  ['Feb 17, 23', {}, '2023-02-17'],
  ['\u202a2/17/2023\u202c', {}, '2023-02-17'],
  ['2023\u201102\u201117', {}, '2023-02-17'],
])('%j with %j is %s', (text, options, iso) =>
  expect(shown(LocalDate.parseLoose(options)(text))).toBe(iso),
)

test.each([
  ['12:30 Uhr am 17. Februar 2023', { locale: 'de' }, '2023-02-17T12:30:00'],
  ['8:20 v pátek 17. února 2023', { locale: 'cs' }, '2023-02-17T08:20:00'],
  ['17 januari 2023 om 17:30', { locale: 'nl' }, '2023-01-17T17:30:00'],
  ['17.1.2023 klo 17.30', { locale: 'fi', order: 'dmy' }, '2023-01-17T17:30:00'],
  ['17.01.23 17.30', { order: 'dmy' }, '2023-01-17T17:30:00'],
])('%j with %j is %s', (text, options, iso) =>
  expect(shown(LocalDateTime.parseLoose(options)(text))).toBe(iso),
)

test.each([
  ['17.30 Uhr', 'de', '17:30:00'],
  ['오후 5:30', 'ko', '17:30:00'],
  ['晚上8:30', 'zh-TW', '20:30:00'],
  ['凌晨12:30', 'zh-TW', '00:30:00'],
  ['中午12:30', 'zh-TW', '12:30:00'],
])('%j in %s is %s', (text, locale, iso) =>
  expect(shown(LocalTime.parseLoose({ locale })(text))).toBe(iso),
)

test.each([
  ['17/1/66', { locale: 'th', order: 'dmy' }, 'Buddhist calendar'],
  ['1401/11/28', { locale: 'fa' }, 'Persian calendar'],
  ['۱۴۰۱/۱۱/۲۸', { locale: 'fa' }, 'Persian calendar'],
  ['112/2/17', { locale: 'zh-TW-u-ca-roc', order: 'ymd' }, 'expected a day'],
  ['2023/2/17(日)', { locale: 'ja' }, 'Friday'],
  ['17 aug. 10', { locale: 'sv', order: 'ymd' }, 'could be'],
  ['March 3-10', {}, 'two-digit year'],
  ['March 3 – 10', {}, 'two-digit year'],
  ['3-10 March', { order: 'ymd' }, 'expected a day'],
  ['Dec 24/25', {}, 'two-digit year'],
  ['Feb 17, 10-11am', {}, 'range'],
  ['Feb 17, 10 - 11 am', {}, 'range'],
  ['Feb 17, 2023 10:00-11:30', {}, 'range'],
  ['17 Feb 0930', {}, 'more like a time'],
  ['17 Feb 10:30', {}, 'expected a day'],
  ['17 Feb 10.30', {}, 'expected a day'],
  ['Feb 17 10 pm', {}, 'expected a day'],
])('%j with %j is refused: %s', (text, options, cause) => {
  expect(bad(LocalDateTime.parseLoose(options)(text)).message).toContain(cause)
  expect(LocalDate.parseLoose(options)(text)._tag).toBe('Left')
})

test.each(['ar-EG', 'cs', 'fi', 'he', 'ko', 'te', 'zh-TW'])(
  'what toLocaleString writes in %s is read back',
  (locale) => expect(readBack(locale)).toEqual({ read: 299, refused: [], misread: [] }),
)

test.each([
  ['dd/M/yyyy', 'ar-EG', '٢٣/٦/٢٠١٧', '2017-06-23'],
  ['d MMM yyyy', 'en-GB', '5 Sep 2021', '2021-09-05'],
  ['d MMM yyyy', 'en-GB', '5 Sept 2021', '2021-09-05'],
  ['d MMM yyyy', 'fr', '1 sept 2024', '2024-09-01'],
  ['d MMM yyyy', 'fr', '1 sept. 2024', '2024-09-01'],
  ['dd.MMM.yyyy', 'de', '29.Okt.2021', '2021-10-29'],
  ['dd.MMM.yyyy', 'de', '29.Okt..2021', '2021-10-29'],
  ['yyyy-MM-dd G', undefined, '2005-10-01 CE', '2005-10-01'],
  ['YYYY-MM-dd G', undefined, '2005-10-01 BCE', '-002004-10-01'],
])('the pattern %s in %s reads %s', (source, locale, text, iso) =>
  expect(shown(LocalDate.parse(Pattern.joda(source, { locale }))(text))).toBe(iso),
)

test('a pattern reads a day that is padded with a space', () =>
  expect(shown(PartialDateTime.parse(Pattern.joda('MMM d'))('Mar  7'))).toBe('--03-07'))

describe('DateTime.parseLoose', () => {
  const read = (text, options?) => shown(DateTime.parseLoose(options)(text))
  const SECONDS = 1_678_206_609
  const secondsOf = (text, options?) =>
    DateTime.toEpochSeconds(ok(DateTime.parseLoose(options)(text)))

  test.each([
    'Tue Mar 07 2023 17:30:09 GMT+0100 (Central European Standard Time)',
    'Tue Mar  7 16:30:09 UTC 2023',
    '2023-03-07 17:30:09 +0100 CET',
    '2023-03-07 17:30:09 +0100 CET m=+0.000012',
    '07/Mar/2023:17:30:09 +0100',
    '[07/Mar/2023:17:30:09 +0100]',
    'Tue, 07-Mar-2023 16:30:09 GMT',
    '7 March 2023 6:30:09 pm GMT+2',
    '7 March 2023 17:30:09 Europe/Paris',
    '2023-03-07T17:30:09+01:00[Europe/Paris]',
  ])('reads %s', (text) => expect(secondsOf(text)).toBe(SECONDS))

  const ZONES = ['UTC', 'Europe/Berlin', 'America/St_Johns', 'Asia/Kathmandu', 'America/Sao_Paulo']
  const run = (zone, command, ...given) =>
    execFileSync(command, given, {
      encoding: 'utf8',
      env: { PATH: process.env.PATH, TZ: zone, LC_ALL: 'C', GIT_AUTHOR_DATE: `${SECONDS} +0100` },
    }).trim()

  test('reads what git prints', () => {
    const folder = mkdtempSync(join(tmpdir(), 'civil-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const git = (zone, ...given) => run(zone, 'git', '-C', folder, ...given)
    git('UTC', 'init', '-q')
    git(
      'UTC',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      'commit',
      '--allow-empty',
      '-m',
      '.',
    )
    for (const zone of ZONES)
      for (const form of ['default', 'iso', 'iso-strict', 'rfc', 'iso-local', 'default-local'])
        expect(secondsOf(git(zone, 'log', '--format=%ad', `--date=${form}`), { zone })).toBe(
          SECONDS,
        )
  })

  // The `date` of other systems takes other flags.
  test.runIf(process.platform === 'linux').each(ZONES)(
    'reads what GNU date prints in %s',
    (zone) => {
      const abbreviations = { CET: '+01:00', NST: 'America/St_Johns' }
      for (const form of [[], ['-u'], ['-R'], ['-Iseconds'], ['-Ins'], ['--rfc-3339=ns']])
        expect(secondsOf(run(zone, 'date', `-d@${SECONDS}`, ...form), { abbreviations })).toBe(
          SECONDS,
        )
    },
  )

  test.each(ZONES)('reads what JavaScript prints in %s', (zone) => {
    const script = `const d = new Date(${SECONDS}000); [d, d.toUTCString(), d.toJSON(), d.toLocaleString('en-US', { dateStyle: 'long', timeStyle: 'medium' })].join('\\n')`
    for (const line of run(zone, process.execPath, '-p', script).split('\n'))
      expect(secondsOf(line, { zone })).toBe(SECONDS)
  })

  test.each(['CET', 'EST', 'MST', 'EET', 'IST'])('never takes %s for a zone', (word) => {
    for (const options of [{}, { zone: 'UTC' }])
      expect(bad(DateTime.parseLoose(options)(`7 July 2023 17:30 ${word}`)).message).toContain(
        'set abbreviations',
      )
    expect(read(`7 July 2023 17:30 ${word.toLowerCase()}`, { zone: 'UTC' })).toBe('ParseError')
  })

  test.each([
    ['7 July 2023 17:30 EDT', { abbreviations: { EDT: '-04:00' } }, '2023-07-07T17:30:00-04:00'],
    ['7 July 2023 17:30', { zone: 'Asia/Tokyo' }, '2023-07-07T17:30:00+09:00[Asia/Tokyo]'],
    ['7 July 2023 17:30 +02:00', { zone: 'Asia/Tokyo' }, '2023-07-07T17:30:00+02:00'],
    ['4 Nov 2018', { zone: 'America/Sao_Paulo' }, '2018-11-04T01:00:00-02:00[America/Sao_Paulo]'],
  ])('%j with %j is %s', (text, options, iso) => expect(read(text, options)).toBe(iso))

  test.each([
    ['7 July 2023 17:30', {}, 'set zone'],
    ['7 July 2023 17:30 +0100 +0200', {}, 'two different offsets'],
    ['7 July 2023 17:30 +0190', {}, 'out of range'],
    ['7 July 2023 17:30 +0100 Europe/Paris', {}, '+01:00'],
    ['7 July 2023 17:30 Mars/Olympus', {}, 'Mars/Olympus'],
    ['31 March 2024 2:30', { zone: 'Europe/Paris' }, '+02:00'],
    ['', { abbreviations: [] }, 'abbreviations'],
    ['', { abbreviations: { EDT: 'x y' } }, 'x y'],
    ['', { zone: 'x y' }, 'x y'],
  ])('refuses %j with %j: %s', (text, options, cause) =>
    expect(bad(DateTime.parseLoose(options)(text)).message).toContain(cause),
  )
})
