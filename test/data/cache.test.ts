import { expect, test, vi } from 'vitest'
import { cached } from '../../src/data/cache.js'

test('a cache keeps no failure, and when full gives up its oldest entry', () => {
  const make = vi.fn((key) => ({ _tag: key === 'bad' ? 'Left' : 'Right' }))
  const cache = cached(2)
  const missesFor = (...keys) => {
    make.mockClear()
    for (const key of keys) cache(key, make)
    return make.mock.calls.flat()
  }
  expect(missesFor('bad', 'bad')).toEqual(['bad', 'bad'])
  expect(missesFor('a', 'b', 'a', 'b')).toEqual(['a', 'b'])
  expect(missesFor('c', 'c', 'b', 'a')).toEqual(['c', 'a'])
})
