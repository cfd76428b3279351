// The code in the playground's address: UTF-8 as base64url, which survives chat and mail.
const PREFIX = '#code='

export const hashOf = (code: string): string => {
  const bytes = Array.from(new TextEncoder().encode(code), (byte) => String.fromCharCode(byte))
  return PREFIX + btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

export const holdsCode = (hash: string): boolean => hash.startsWith(PREFIX)

/** `undefined` if the address is damaged. */
export const codeIn = (hash: string): string | undefined => {
  try {
    const bytes = atob(hash.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'))
    return new TextDecoder('utf-8', { fatal: true }).decode(
      Uint8Array.from(bytes, (char) => char.charCodeAt(0)),
    )
  } catch {
    return undefined
  }
}
