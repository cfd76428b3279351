import { execFileSync } from 'node:child_process'

export const median = (numbers: number[]): number => {
  const sorted = numbers.toSorted((a, b) => a - b)
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2
}

/** The median nanoseconds of `run` once it is warm. `prepare` runs before each, off the clock. */
export const time = (run: () => unknown, prepare?: () => unknown, budget = 120): number => {
  const repeatFor = (milliseconds: number, fewest: number): number[] => {
    const times: number[] = []
    for (
      const end = performance.now() + milliseconds;
      times.length < fewest || performance.now() < end;
    ) {
      prepare?.()
      const start = process.hrtime.bigint()
      run()
      times.push(Number(process.hrtime.bigint() - start))
    }
    return times
  }
  repeatFor(budget, 1)
  return median(repeatFor(budget, 2))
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

/** The figures that a script of this folder prints, from a process of its own. */
export const figures = (script: string, ...args: (string | number)[]): Record<string, number> =>
  JSON.parse(
    inProcess('--expose-gc', '--import', 'tsx', `bench/${script}.ts`, ...args.map(String)),
  ) as Record<string, number>

/** `Infinity` stands for a job that a library cannot do. */
export const whole = (number: number): string =>
  number === Infinity ? '–' : Math.round(number).toLocaleString('en')

export const times = (ratio: number): string => `${ratio.toFixed(2)}×`

export const geometricMean = (ratios: number[]): number =>
  ratios.reduce((product, ratio) => product * ratio, 1) ** (1 / ratios.length)
