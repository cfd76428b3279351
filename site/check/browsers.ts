import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import puppeteer, { type Browser, type Page } from 'puppeteer-core'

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

// Its sandbox does not start as root, which CI often is.
export const launchChromium = (): Promise<Browser> =>
  puppeteer.launch({
    executablePath: programNamed('chromium', 'CHROMIUM'),
    args: ['--disable-quic', '--no-sandbox'],
  })

export const launchFirefox = (): Promise<Browser> =>
  puppeteer.launch({ browser: 'firefox', executablePath: programNamed('firefox-esr', 'FIREFOX') })

/** Goes to a path of the site that the page is on, and waits until Vue has taken it over. */
export const visit = async (page: Page, path: string): Promise<void> => {
  await page.goto(new URL(path, page.url()).href)
  await page.waitForFunction(() => '__vue_app__' in (document.querySelector('#app') ?? {}))
}

export const textOf = (page: Page, selector: string): Promise<string> =>
  page
    .locator(selector)
    .setVisibility(null)
    .map((node) => (node as HTMLElement).innerText)
    .wait()

export const shows = (page: Page, selector: string, text: string): Promise<unknown> =>
  page.waitForFunction(
    (own, wanted) => document.querySelector<HTMLElement>(own)?.innerText.startsWith(wanted),
    {},
    selector,
    text,
  )
