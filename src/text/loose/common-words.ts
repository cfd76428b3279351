import { MONTH_NAMES, WEEKDAY_NAMES } from '../../data/characters/english.js'
import type { Entry, Meaning } from './lexicon.js'

// What is read in every locale: English, and the words that people type where `Intl` writes none.

export const MORNING = 0xfff
export const AFTERNOON = 0xfff000

const each = (words: string, meaning: Meaning): Entry[] =>
  words.split('|').map((word) => [word, meaning])

const names = (list: readonly string[], field: 'month' | 'dayOfWeek'): Entry[] =>
  list.flatMap((name, index) => each(`${name}|${name.slice(0, 3)}`, { [field]: index + 1 }))

/** People use these for the whole half, where `Intl` may know them only for a part of it. */
export const halvesOfDay = (): Entry[] => [
  ...each('오전|午前|上午', { hours: MORNING }),
  ...each('오후|午後|下午', { hours: AFTERNOON }),
]

export const commonWords = (): Entry[] => [
  ...names(MONTH_NAMES, 'month'),
  ...names(WEEKDAY_NAMES, 'dayOfWeek'),
  ...each('a.m.|am', { hours: MORNING }),
  ...each('p.m.|pm', { hours: AFTERNOON }),
  ...halvesOfDay(),
  ...each('noon|midday', { hours: 1 << 12 }),
  ...each('midnight', { hours: 1 }),
  ...each('AD|CE', { era: 'common' }),
  ...each('BC|BCE', { era: 'before' }),
  ...each('of|the|on|de|del|den|le|года|г|r', { joins: 'anything' }),
  ...each('at|à|um|в|a la|a las|@|T', { joins: 'time' }),
  ...each('年|년', { marks: 'year' }),
  ...each('月|월', { marks: 'month' }),
  ...each('日|일|st|nd|rd|th|er|º|°', { marks: 'day' }),
  ...each('h|hr|hrs|hours|Uhr|時|时|点|시', { marks: 'hour' }),
  ...each('分|분', { marks: 'minute' }),
  ...each('秒|초', { marks: 'second' }),
]
