// What this tab keeps of its reader's code, by its hash. Storage may be switched off or full.
const MOST_KEPT = 50

const listIn = (key: string) => {
  /** The latest is last. */
  const all = (): string[] => {
    try {
      return JSON.parse(sessionStorage.getItem(key) ?? '[]') as string[]
    } catch {
      return []
    }
  }
  const add = (hash: string, replaced?: string): void => {
    const others = all().filter((each) => each !== hash && each !== replaced)
    try {
      sessionStorage.setItem(key, JSON.stringify([...others, hash].slice(-MOST_KEPT)))
    } catch {
      // The address still holds the code, which then waits for the Run button.
    }
  }
  return { all, add }
}

/** Typed, run, or opened from the manual. Only that runs without being asked, since anyone can make an address. */
export const own = listIn('civil-ts playground')

/** The last state of each thing that was typed. */
export const drafts = listIn('civil-ts drafts')
