// Each run has a worker of its own, since only a worker can be stopped in the middle of a loop.

export interface Line {
  readonly kind: 'log' | 'error'
  readonly text: string
}

/** What a worker posts. */
export type Report = Line | { readonly kind: 'started' } | { readonly kind: 'done' }

export interface Output {
  readonly lines: readonly Line[]
  /** The first two have not run. */
  readonly state: 'shared' | 'damaged' | 'running' | 'done' | 'stopped' | 'broken'
}

export const SECONDS_ALLOWED = 3

/** Shows the output as it grows, and gives a way to stop. */
export const run = (code: string, show: (output: Output) => void): (() => void) => {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
  let output: Output = { lines: [], state: 'running' }
  let timer: ReturnType<typeof setTimeout> | undefined

  const update = (state: Output['state'], ...more: Line[]): void =>
    show((output = { lines: [...output.lines, ...more], state }))
  const stop = (): void => {
    clearTimeout(timer)
    worker.terminate()
  }
  const end = (state: Output['state']): void => {
    stop()
    if (output.state === 'running') update(state)
  }
  worker.onerror = () => end('broken')
  worker.onmessage = ({ data }: MessageEvent<Report>) => {
    // The time counts from here, so that a slow download is not taken for a loop.
    if (data.kind === 'started') timer = setTimeout(() => end('stopped'), SECONDS_ALLOWED * 1000)
    else if (data.kind === 'done') update('done')
    else update(output.state, data)
  }
  worker.postMessage(code)
  return stop
}
