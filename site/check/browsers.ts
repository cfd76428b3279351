import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, firefox, type Browser } from 'playwright-core'

/** The path in an environment variable, or else the program of that name on `PATH`. */
const programNamed = (name: string, variable: string): string => {
  const path =
    process.env[variable] ??
    (process.env.PATH ?? '')
      .split(delimiter)
      .map((folder) => join(folder, name))
      .find(existsSync)
  assert(path, `install ${name}, or set ${variable} to its path`)
  return path
}

export const launchChromium = (): Promise<Browser> =>
  chromium.launch({
    executablePath: programNamed('chromium', 'CHROMIUM'),
    args: ['--disable-quic'],
  })

/** This channel drives an ordinary Firefox, and not Playwright's patched one. */
export const launchFirefox = (): Promise<Browser> =>
  firefox.launch({ channel: 'moz-firefox', executablePath: programNamed('firefox-esr', 'FIREFOX') })
