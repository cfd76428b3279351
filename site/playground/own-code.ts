// The code that this tab's reader has typed, run or opened from the manual, by its hash. Only that runs
// without being asked, since anyone can make an address. Storage may be switched off or full.
const KEY = 'civil-ts playground'
const MOST_KEPT = 50

/** The latest is last. */
export const ownHashes = (): string[] => {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? '[]') as string[]
  } catch {
    return []
  }
}

export const rememberOwn = (hash: string, replaced?: string): void => {
  const others = ownHashes().filter((each) => each !== hash && each !== replaced)
  try {
    sessionStorage.setItem(KEY, JSON.stringify([...others, hash].slice(-MOST_KEPT)))
  } catch {
    // The address still holds the code, which then waits for the Run button.
  }
}
