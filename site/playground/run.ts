// Each run has a worker of its own, since only a worker can be stopped in the middle of a loop.

export interface Line {
  readonly kind: 'log' | 'error'
  readonly text: string
}

/** What a worker posts. */
export type Report = Line | { readonly kind: 'started' } | { readonly kind: 'done' }

export interface Output {
  readonly lines: readonly Line[]
  readonly isRunning: boolean
}

const SECONDS_ALLOWED = 3

/** Shows the output as it grows, and gives a way to stop. */
export const run = (code: string, show: (output: Output) => void): (() => void) => {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
  let output: Output = { lines: [], isRunning: true }
  let timer: ReturnType<typeof setTimeout> | undefined

  const update = (isRunning: boolean, ...more: Line[]): void =>
    show((output = { lines: [...output.lines, ...more], isRunning }))
  const stop = (): void => {
    clearTimeout(timer)
    worker.terminate()
  }
  const fail = (text: string): void => {
    stop()
    if (output.isRunning) update(false, { kind: 'error', text })
  }

  worker.onerror = () => fail('The playground could not start.')
  worker.onmessage = ({ data }: MessageEvent<Report>) => {
    // The time counts from here, so that a slow download is not taken for a loop.
    if (data.kind === 'started')
      timer = setTimeout(
        () => fail(`Stopped after ${SECONDS_ALLOWED} seconds.`),
        SECONDS_ALLOWED * 1000,
      )
    else if (data.kind === 'done') update(false)
    else update(output.isRunning, data)
  }
  worker.postMessage(code)
  return stop
}
