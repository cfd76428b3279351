import { expect, test, vi } from 'vitest'
import { cached } from '../../src/data/cache.js'

test('a cache keeps no failure, holds to its limit, and in time makes room', () => {
  const make = vi.fn((key) => ({ _tag: key === 'bad' ? 'Left' : 'Right' }))
  const cache = cached(2)
  const missesFor = (...keys) => {
    make.mockClear()
    for (const key of keys) cache(key, make)
    return make.mock.calls.length
  }
  expect([
    missesFor('bad', 'bad'),
    missesFor('a', 'b', 'a', 'b'),
    missesFor('c', 'c', 'a'),
  ]).toEqual([2, 2, 2])
  missesFor(...Array(64).fill('c'))
  expect([missesFor('c'), missesFor('a')]).toEqual([0, 1])
})
