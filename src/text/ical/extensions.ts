// What iCalendar cannot express goes in parameters of our own, which other readers ignore.

/** Each with the values that it takes. */
export const EXTENSIONS = {
  /** The digits after the second. */
  'X-CIVIL-FRACTION': /^\d{1,9}$/,
  /** The offset of a value that has no zone. The value itself is written in UTC. */
  'X-CIVIL-OFFSET': /^[+-](?:[01]\d|2[0-3])(?:[0-5]\d){1,2}$/,
  /** The second occurrence of a repeated time. */
  'X-CIVIL-OVERLAP': /^LATER$/i,
  'X-CIVIL-GAP': /^(?:SKIP|LATER)$/i,
  /** The start occurs only as the rule and `RDATE` say, whatever `keepStart` is. */
  'X-CIVIL-START': /^PLAIN$/i,
}

export type Extension = keyof typeof EXTENSIONS

export type Extensions = { readonly [Name in Extension]?: string | false | undefined }

export const printExtensions = (extensions: Extensions): string =>
  Object.entries(extensions)
    .map(([name, value]) => (value ? `;${name}=${value}` : ''))
    .join('')
