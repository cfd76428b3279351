import { expect, test } from 'vitest'
import { run } from '../support/examples.js'

test('PostgreSQL returns what it was given', () => {
  const walls = [
    '2024-02-29T23:59:59.999999',
    '-000043-03-15T12:00:00.000001',
    '0000-02-29T00:00:00',
    '+012345-01-01T06:30:00',
  ]
  expect(run('postgres')).toEqual({
    status: 0,
    lines: walls.map((wall) => `${wall.replace('T', ' ')} ${wall} ${wall}Z`),
  })
})
