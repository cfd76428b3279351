import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Result } from 'civil-ts'

/** Ends the program with one line. */
export const quit = (file: string, why: string): never => {
  console.error(`cannot read ${file}: ${why.replace(/\s+/g, ' ')}`)
  process.exit(1)
}

/** The value of a `Right`, or the end of the program. */
export const orQuit = <A>(what: string, result: Result<A>): A =>
  result._tag === 'Right' ? result.right : quit(what, result.left.message)

const markedEncodingOf = ([first, second, third]: Uint8Array): string | undefined => {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined
}

export interface TextOptions {
  /** How to read a file that is in no Unicode encoding, and what to tell one who has not said. */
  readonly encoding?: string | undefined
  readonly advice?: string
  /** ASCII to take out of UTF-8 before it is decoded, since it may stand inside a character. */
  readonly folds?: RegExp
}

/** A file's text in UTF-8, UTF-16 or a named encoding, less any byte-order mark. */
export const readText = (
  file: string,
  { encoding, advice = 'save it as UTF-8', folds }: TextOptions = {},
): string => {
  try {
    // npm runs scripts in the package's folder, and says where the user was.
    const bytes = readFileSync(resolve(process.env.INIT_CWD ?? '.', file))
    const decoder = new TextDecoder(markedEncodingOf(bytes) ?? encoding ?? 'utf-8', { fatal: true })
    const whole =
      folds && decoder.encoding === 'utf-8'
        ? Buffer.from(bytes.toString('latin1').replace(folds, ''), 'latin1')
        : bytes
    // Some versions of Node read windows-1252 as Latin-1 unless it is streamed.
    return decoder.decode(whole, { stream: true }) + decoder.decode()
  } catch (error) {
    const reasons: Record<string, string> = {
      ENOENT: 'there is no such file',
      EISDIR: 'it is a folder',
      ERR_ENCODING_NOT_SUPPORTED: `no encoding is named ${encoding}: ${advice}`,
      ERR_ENCODING_INVALID_ENCODED_DATA: `it is not ${encoding ?? 'UTF-8 or UTF-16'} text: ${advice}`,
    }
    const { code = '', message } = error as NodeJS.ErrnoException
    return quit(file, reasons[code] ?? message)
  }
}

/** Text from a file, quoted if it has a line break or a control character, so that it cannot pass for a line of a report. */
export const asOneLine = (text: string): string =>
  /[\p{Cc}\p{Zl}\p{Zp}]/u.test(text)
    ? JSON.stringify(text).replace(
        /[\p{Cc}\p{Zl}\p{Zp}]/gu,
        (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
      )
    : text
