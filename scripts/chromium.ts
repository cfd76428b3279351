import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, type Browser } from 'playwright-core'

export const launchChromium = (): Promise<Browser> => {
  const executablePath =
    process.env.CHROMIUM ??
    (process.env.PATH ?? '')
      .split(delimiter)
      .map((folder) => join(folder, 'chromium'))
      .find(existsSync)
  assert(executablePath, 'install chromium, or set CHROMIUM to its path')
  return chromium.launch({ executablePath, args: ['--disable-quic'] })
}
