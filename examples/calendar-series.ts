// Which events of a calendar count, where it holds several versions, moved occurrences and cancellations.
import { textOf, type Component } from './read-calendar.js'

/** A series, if the file has it, and its moved or cancelled occurrences, which are events of their own. */
export interface Series {
  readonly main: Component | undefined
  readonly changed: readonly Component[]
}

export const sequenceOf = (event: Component): number => Number(textOf(event, 'sequence'))

export const isCancelled = (event: Component): boolean =>
  /^cancelled$/i.test(textOf(event, 'status'))

/** Only the latest version of each event is kept. */
export const seriesIn = (events: readonly Component[]): Series[] => {
  const byUid = new Map<unknown, Map<string, Component>>()
  for (const event of events) {
    const [uid, id] = [textOf(event, 'uid') || event, textOf(event, 'recurrence-id')]
    const versions = byUid.get(uid) ?? new Map<string, Component>()
    const other = versions.get(id)
    byUid.set(
      uid,
      other && sequenceOf(other) > sequenceOf(event) ? versions : versions.set(id, event),
    )
  }
  return Array.from(byUid.values(), (versions) => ({
    main: versions.get(''),
    changed: [...versions].flatMap(([id, event]) => (id ? event : [])),
  })).filter(({ main }) => !main || !isCancelled(main))
}
