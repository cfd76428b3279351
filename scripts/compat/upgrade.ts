// The renames of CHANGELOG.md, so that renamed things are still compared.

export const upgradedName = (name: string): string => (name === 'diff' ? 'durationUntil' : name)

const isPlain = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype

/** A rule, or a series, with one key renamed. */
const withKey = (from: string, to: string) => {
  const renamed = (value: unknown): unknown => {
    if (!isPlain(value) || !('frequency' in value || 'rule' in value)) return value
    const entries = Object.entries(value).map(([key, item]) => [
      key === from ? to : key,
      renamed(item),
    ])
    return Object.fromEntries(
      entries.filter(([key, item]) => key !== 'skip' || item !== 'omit' || from === 'byDay'),
    )
  }
  return renamed
}

export const upgraded = withKey('byDay', 'byDayOfMonth')
export const downgraded = withKey('byDayOfMonth', 'byDay')

/** An outcome, in the words of both. */
export const inCommon = (outcome: string): string =>
  outcome.replace(/\bbyDay\b/g, 'byDayOfMonth').replaceAll(", skip: 'omit'", '')
