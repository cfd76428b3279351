// Whole pipelines, from text or epoch milliseconds to an answer.

export const TITLES = {
  monthEnd: "read a date, add months, take the month's end, print it",
  dayStart:
    'read a timestamp, move it to a zone, add days, take the start of the day as milliseconds',
  weekKey: 'from milliseconds to the date in a zone, take its Monday, print it',
  reminder: 'read a local date-time, add days, set the hour, place it in a zone as milliseconds',
  nights: 'read two timestamps, take their dates in a zone, count the days between',
  invoice: 'read `dd/MM/yyyy HH:mm:ss`, take its date, add days, print it',
}

export interface Pipelines {
  monthEnd(date: string, months: number): unknown
  dayStart(timestamp: string, days: number): unknown
  weekKey(millis: number): unknown
  reminder(wall: string, days: number): unknown
  nights(from: string, to: string): unknown
  invoice(text: string, days: number): unknown
}
