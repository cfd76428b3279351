import { expect, test, vi } from 'vitest'
import { cached } from '../../src/data/cache.js'

test.each([[(key) => key], [(key) => [key, 1]]])(
  'a cache makes each value once, until it is full, with keys %#',
  (keyOf) => {
    const make = vi.fn(String)
    const get = cached(2, make)
    const calls = [...'aabacca'].map((key) => (get(keyOf(key)), make.mock.calls.length))
    expect(calls).toEqual([1, 1, 2, 2, 3, 3, 4])
  },
)

test('a key may be the start of another', () => {
  const get = cached(9, (key) => ({ key }))
  const keys = [['a'], ['a', 'b'], ['a', undefined], ['a', null], []]
  expect([...keys, ...keys].map((key) => get(key).key)).toEqual([...keys, ...keys])
})

test('an object or long text is never kept', () => {
  const make = vi.fn(String)
  const get = cached(9, make)
  for (const key of [[{}], 'a'.repeat(2000)]) [key, key].forEach((each) => get(each))
  expect(make).toHaveBeenCalledTimes(4)
})
