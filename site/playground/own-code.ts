// What the browser keeps of its reader's code, by its hash. Storage may be switched off or full.

const listIn = (storage: () => Storage, key: string, most = Infinity) => {
  /** The latest is last. */
  const all = (): string[] => {
    try {
      return JSON.parse(storage().getItem(key) ?? '[]') as string[]
    } catch {
      return []
    }
  }
  const set = (hashes: readonly string[]): void => {
    try {
      storage().setItem(key, JSON.stringify(hashes.slice(-most)))
    } catch {
      // The address still holds the code, which then waits for the Run button.
    }
  }
  const add = (hash: string, replaced?: string): void =>
    set([...all().filter((each) => each !== hash && each !== replaced), hash])
  return { all, set, add }
}

/** Typed, run, or opened from the manual in this tab. Only that runs without being asked, since anyone can make an address. */
export const own = listIn(() => sessionStorage, 'civil-ts playground', 200)

/** The last state of each thing that was typed. These outlive the tab. */
export const drafts = listIn(() => localStorage, 'civil-ts drafts')

/** At the latest edit: what the address held, and what it should. A reload may come before it catches up. */
export const lag = listIn(() => sessionStorage, 'civil-ts address')
