export const TYPES_HEADING = '// The types in its signatures.\n'

const TYPE_EXPORT = /^export type \{([^}]*)\} from '(.*)'\n/gm

/** An entry point's own code, wherever it stands, and the types that `npm run api` listed in it. */
export const splitEntry = (source: string): { own: string; present: string[][] } => {
  const [before = '', after = ''] = source.split(TYPES_HEADING)
  return {
    own: before + after.replace(TYPE_EXPORT, ''),
    present: [...after.matchAll(TYPE_EXPORT)].flatMap(([, names = '', from = '']) =>
      (names.match(/\w+/g) ?? []).map((name) => [from, name]),
    ),
  }
}
