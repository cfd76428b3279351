// What the page on front ends says beyond its examples.
import { execFileSync } from 'node:child_process'
import { Readable } from 'node:stream'
import { configureStore } from '@reduxjs/toolkit'
import { LocalDate } from 'civil-ts'
import fc from 'fast-check'
import { createPinia, defineStore } from 'pinia'
import { createFromNodeStream } from 'react-server-dom-webpack/client.node'
import { expect, test, vi } from 'vitest'
import { computed, ref } from 'vue'
import { RECORDS } from '../test/support/readers.js'
import { complaintsAbout } from '../test/support/compile.js'

const records = Object.values(RECORDS).flatMap((values) =>
  fc.sample(values, { numRuns: 3, seed: 1 }),
)

test("every record passes Redux Toolkit's check of serializable state, which a Date fails", () => {
  const complaints = (payload) => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {})
    configureStore({ reducer: (state = null, action) => action.payload ?? state }).dispatch({
      type: 'set',
      payload,
    })
    const { length } = error.mock.calls
    error.mockRestore()
    return length
  }
  expect([complaints(records), complaints(new Date(0)) > 0]).toEqual([0, true])
})

test('Vue sees a record being replaced', () => {
  const day = ref(LocalDate.epoch)
  const text = computed(() => LocalDate.toIso(day.value))
  const before = text.value
  day.value = LocalDate.literal('2024-02-29')
  expect([before, text.value]).toEqual(['1970-01-01', '2024-02-29'])
})

test("Pinia's $patch throws with an object", () => {
  const trip = defineStore('trip', { state: () => ({ day: LocalDate.epoch }) })(createPinia())
  expect(() => trip.$patch({ day: LocalDate.max })).toThrow(TypeError)
})

const SERVER = `
  import { createElement } from 'react'
  import { registerClientReference, renderToPipeableStream } from 'react-server-dom-webpack/server.node'
  const frozen = (_, value) => Object.freeze(value)
  const Picker = registerClientReference(() => {}, 'picker', 'default')
  console.error = () => process.exit(1)
  const props = { records: JSON.parse(process.argv[1], frozen), own: (await import('civil-ts')).LocalDate.epoch }
  renderToPipeableStream(createElement(Picker, props), { 'picker#default': { id: 'picker', chunks: [], name: 'default' } }).pipe(process.stdout)`

test('a server component passes records to a client component, with no warning', async () => {
  const flight = execFileSync(
    process.execPath,
    ['--conditions=react-server', '--input-type=module', '-e', SERVER, JSON.stringify(records)],
    { cwd: 'integration' },
  )
  vi.stubGlobal('__webpack_require__', () => ({ default: () => null }))
  const moduleMap = { picker: { default: { id: 'picker', chunks: [], name: 'default' } } }
  const { props } = await createFromNodeStream(Readable.from([flight]), {
    moduleMap,
    moduleLoading: null,
  })
  vi.unstubAllGlobals()
  expect(props).toEqual({ records, own: LocalDate.epoch })
  expect([LocalDate.toIso(props.own), Object.isFrozen(props.own)]).toEqual(['1970-01-01', false])
})

test("Hono's client types a record as perhaps missing, and a draft needs castDraft for lists", () => {
  const source = `
    import { LocalDate, type BusinessHours } from 'civil-ts'
    import { Hono } from 'hono'
    import { hc } from 'hono/client'
    import { castDraft, type Draft } from 'immer'
    const app = new Hono().get('/', (c) => c.json({ day: LocalDate.epoch }))
    export const { year } = (await (await hc<typeof app>('').index.$get()).json()).day
    declare const state: Draft<{ hours: BusinessHours }>, hours: BusinessHours
    state.hours = hours
    state.hours = castDraft(hours)`
  expect(complaintsAbout({ client: source }, 'integration')).toEqual([
    expect.stringMatching(/\{ year \}.*(undefined|null)/),
    expect.stringContaining('state.hours = hours'),
  ])
})
