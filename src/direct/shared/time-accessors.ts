import * as root from '../../LocalTime.js'
import type { Timed } from '../../ops/shared/time-accessors.js'
import type { Zoned } from './types.js'

export const microsecond: (value: Zoned<Timed>) => number = root.microsecond
export const millisecond: (value: Zoned<Timed>) => number = root.millisecond
export const toMicroOfDay: (value: Zoned<Timed>) => number = root.toMicroOfDay
export const toMilliOfDay: (value: Zoned<Timed>) => number = root.toMilliOfDay
export const toMinuteOfDay: (value: Zoned<Timed>) => number = root.toMinuteOfDay
export const toNanoOfDay: (value: Zoned<Timed>) => number = root.toNanoOfDay
export const toSecondOfDay: (value: Zoned<Timed>) => number = root.toSecondOfDay
