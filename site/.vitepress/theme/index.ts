import type { Theme } from 'vitepress'
import { defineClientComponent, inBrowser } from 'vitepress'
import DefaultTheme from 'vitepress/theme'
import { lag, own } from '../../playground/own-code.js'
import './style.css'

/** An example of the manual is the site's own code, so the playground may run it at once. */
const trustExample = ({ target }: MouseEvent): void => {
  const link = target instanceof Element && target.closest<HTMLAnchorElement>('.open-example a')
  if (!link) return
  own.add(link.hash)
  lag.set([])
}

/** As it closes, the search box gives the focus back to its button, so this comes a moment later. */
const focusHeading = (): void => {
  setTimeout(() => {
    const heading =
      location.hash &&
      document.querySelector(`a.header-anchor[href="${CSS.escape(location.hash)}"]`)
    if (heading) heading.parentElement?.focus({ preventScroll: true })
  }, 100)
}

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app, router }) => {
    app.component(
      'Playground',
      defineClientComponent(() => import('../../playground/component.js')),
    )
    if (!inBrowser) return
    addEventListener('click', trustExample, { capture: true })
    addEventListener('hashchange', focusHeading)
    router.onAfterRouteChange = focusHeading
  },
} satisfies Theme
