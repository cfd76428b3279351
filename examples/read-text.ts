import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'

/** Ends the program with one line. */
export const quit = (file: string, why: string): never => {
  console.error(`cannot read ${file}: ${why.replace(/\s+/g, ' ')}`)
  process.exit(1)
}

const markedEncodingOf = ([first, second, third]: Uint8Array): string | undefined => {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined
}

/** How to read a file that is in no Unicode encoding, and what to tell one who has not said. */
interface Legacy {
  readonly encoding?: string | undefined
  readonly advice?: string
}

/** A file's text in UTF-8, UTF-16 or a named encoding, less any byte-order mark. */
export const readText = (
  file: string,
  { encoding, advice = 'save it as UTF-8' }: Legacy = {},
): string => {
  try {
    // npm runs scripts in the package's folder, and says where the user was.
    const bytes = readFileSync(resolve(process.env.INIT_CWD ?? '.', file))
    const decoder = new TextDecoder(markedEncodingOf(bytes) ?? encoding ?? 'utf-8', { fatal: true })
    // Some versions of Node read windows-1252 as Latin-1 unless it is streamed.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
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
