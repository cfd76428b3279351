import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'

/** Ends the program with one line. */
export const quit = (file: string, why: string): never => {
  console.error(`cannot read ${file}: ${why.replace(/\s+/g, ' ')}`)
  process.exit(1)
}

const encodingOf = ([first, second]: Uint8Array): string => {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8'
}

/** A file's text in UTF-8 or UTF-16, less any byte-order mark. */
export const readText = (file: string): string => {
  try {
    // npm runs scripts in the package's folder, and says where the user was.
    const bytes = readFileSync(resolve(process.env.INIT_CWD ?? '.', file))
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes)
  } catch (error) {
    const reasons: Record<string, string> = {
      ENOENT: 'there is no such file',
      EISDIR: 'it is a folder',
      ERR_ENCODING_INVALID_ENCODED_DATA: 'it is not UTF-8 or UTF-16 text: save it as UTF-8',
    }
    const { code = '', message } = error as NodeJS.ErrnoException
    return quit(file, reasons[code] ?? message)
  }
}
