// Records in the types of other tools. Its exports must survive declaration emit.
import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import {
  DateTime,
  Duration,
  Interval,
  LocalDate,
  Period,
  Recurrence,
  TimeZone,
  orThrow,
  type DateStep,
  type Endpoint,
  type ZonedDateTime,
} from 'civil-ts/direct'
import * as C from 'civil-ts/codecs'
import { arbitrary } from 'civil-ts/testing'
import { customType, pgTable } from 'drizzle-orm/pg-core'
import fc from 'fast-check'
import { castDraft, produce } from 'immer'
import * as t from 'io-ts'
import { reactive, ref } from 'vue'
import { z } from 'zod'

interface State {
  day: LocalDate
  at: ZonedDateTime
  plan: DateStep
  stays: Interval<LocalDate>[]
  series: Recurrence<LocalDate>
}

const day = LocalDate.literal('2024-02-28')
const initialState: State = {
  day,
  at: LocalDate.atStartOfDay(TimeZone.utc)(day),
  plan: Period.literal('P1D'),
  stays: [Interval.lasting({ days: 2 })(day)],
  series: orThrow(Recurrence.of(day, { frequency: 'daily' })),
}

const slice = createSlice({
  name: 'days',
  initialState,
  reducers: {
    moved: (state, { payload }: PayloadAction<LocalDate>) => {
      state.day = LocalDate.plus(state.plan)(state.day)
      state.at = DateTime.plus({ days: 1 })(state.at)
      state.stays = [...Interval.merge([...state.stays, Interval.lasting({ days: 3 })(payload)])]
      if (Recurrence.includes(state.day)(state.series))
        state.series = castDraft(initialState.series)
    },
  },
})
const store = configureStore({ reducer: slice.reducer })
store.dispatch(slice.actions.moved(day))

const drafted = produce(initialState, (draft) => {
  draft.day = LocalDate.plus(draft.plan)(draft.day)
  // @ts-expect-error The errors hold in a draft.
  if (draft.day <= day) draft.stays = []
})

export const held = ref(day)
held.value = LocalDate.plus({ days: 1 })(held.value)
const state = reactive({ ...initialState })
state.day = DateTime.date(DateTime.plus(state.plan)(state.at))
state.stays = [...Interval.merge(state.stays)]

export const Row = t.type({ day: C.LocalDateFromRFC3339 })
const row: t.TypeOf<typeof Row> = { day: held.value }

export const Form = z.object({
  day: z.custom<LocalDate>(LocalDate.is),
  wait: z.string().transform((text) => orThrow(Duration.fromIso(text))),
})
const form: z.output<typeof Form> = Form.parse({ day: row.day, wait: 'PT1H' })

export const dates = fc.record({ day: arbitrary.localDate() })
fc.assert(
  fc.property(dates, ({ day }) => LocalDate.equals(day, day)),
  { seed: 1 },
)

const civilDate = customType<{ data: LocalDate; driverData: string }>({
  dataType: () => 'date',
  toDriver: LocalDate.toSql,
  fromDriver: (text) => orThrow(LocalDate.fromSql(text)),
})
export const stays = pgTable('stays', { day: civilDate('day').notNull() })
const selected: typeof stays.$inferSelect = { day: form.day }

export const onlyDates = (value: Endpoint) => (value._tag === 'LocalDate' ? value : undefined)
export const open = Interval.from(initialState.at)

console.log(
  [store.getState().day, drafted.day, held.value, state.day, selected.day]
    .map(LocalDate.toIso)
    .join(),
  store.getState().stays.map(Interval.toIso).join(),
  Duration.toIso(form.wait),
  stays.day.mapToDriverValue(day),
)
