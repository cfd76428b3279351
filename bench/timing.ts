import { execFileSync } from 'node:child_process'

export const median = (numbers: number[]): number =>
  numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? NaN

/** The median nanoseconds of `run` once it is warm. `prepare` runs before each, off the clock. */
export const time = (run: () => unknown, prepare?: () => unknown): number => {
  const repeatFor = (milliseconds: number): number[] => {
    const times: number[] = []
    for (
      const end = performance.now() + milliseconds;
      times.length < 3 || performance.now() < end;
    ) {
      prepare?.()
      const start = process.hrtime.bigint()
      run()
      times.push(Number(process.hrtime.bigint() - start))
    }
    return times
  }
  repeatFor(200)
  return median(repeatFor(400))
}

/** What a new Node process prints. It runs in UTC. */
export const inProcess = (...args: string[]): string =>
  execFileSync(process.execPath, args, {
    env: { ...process.env, TZ: 'UTC' },
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
  })

export const table = (head: string[], rows: string[][]): string =>
  [head, head.map((_, column) => (column ? '---:' : '---')), ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n')
