// An .ics file as lists of unread properties, so that one bad value spoils only its own event.
import ICAL from 'ical.js'
import { quit, readText } from './read-text.js'

// ical.js would otherwise read dates and rules itself, correct some and throw on others.
const { icalendar } = ICAL.design
icalendar.value = { text: (icalendar.value as { text: unknown }).text }

export type Component = InstanceType<typeof ICAL.Component>

const EVENT = /^BEGIN:VEVENT\s*$.*?^END:VEVENT\s*$/gims

const parse = (text: string): Component | Error => {
  try {
    const parsed = ICAL.parse(text) as unknown[]
    // A file may hold several calendars.
    return new ICAL.Component(Array.isArray(parsed[0]) ? parsed[0] : parsed)
  } catch (error) {
    return error as Error
  }
}

export const textOf = (component: Component, name: string): string =>
  String(component.getFirstPropertyValue(name) ?? '').trim()

/** A property's lines as they stand in the file, perhaps under another name. */
export const linesOf = (component: Component, name: string, newName = name): string[] =>
  component
    .getAllProperties(name)
    .map((each) => newName.toUpperCase() + each.toICALString().slice(name.length))

export const readCalendar = (file: string) => {
  const text = readText(file, { folds: /\r?\n[ \t]/g })
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .join('\n')
    .trim()
  if (!/^BEGIN:VCALENDAR/i.test(text)) quit(file, 'it does not start with BEGIN:VCALENDAR')
  if (!/END:VCALENDAR$/i.test(text)) quit(file, 'it does not end with END:VCALENDAR')
  const calendar = parse(text.replace(EVENT, ''))
  if (calendar instanceof Error) return quit(file, calendar.message)
  return { calendar, events: (text.match(EVENT) ?? []).map(parse) }
}
