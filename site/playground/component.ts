import type { EditorView } from '@codemirror/view'
import { useData } from 'vitepress'
import { defineComponent, h, onMounted, onUnmounted, ref, shallowRef } from 'vue'
import { codeIn, hashOf, holdsCode } from './address.js'
import { editorIn } from './editor.js'
import { drafts, lag, own } from './own-code.js'
import { run, SECONDS_ALLOWED, type Output } from './run.js'

const PAUSE_IN_TYPING = 300

const STATUS: Readonly<Record<Output['state'], string>> = {
  shared: 'This code came from a link. Read it, and then press Run.',
  damaged: 'The code in this link is damaged, and cannot be read.',
  running: 'Running…',
  done: 'Done.',
  stopped: `Stopped after ${SECONDS_ALLOWED} seconds.`,
  broken: 'The playground could not start.',
}

const NO_OUTPUT = 'No output. Log a value, or put an expression on a line of its own.'

const showInAddress = (hash: string): void => {
  try {
    history.replaceState(history.state, '', hash)
  } catch {
    // Safari throws where the address changes too often.
  }
}

/** Enough of its end, where people type, to tell one draft from another. */
const labelOf = (hash: string): string =>
  (codeIn(hash) ?? '').trim().split('\n').at(-1)?.slice(0, 40) || 'empty'

export default defineComponent(() => {
  const example = String(useData().frontmatter.value.example).trimEnd()
  const host = ref<HTMLElement>()
  const output = shallowRef<Output>({ lines: [], state: 'running' })
  const kept = ref<readonly string[]>([])
  const { pathname } = location
  let editor: EditorView | undefined
  let stop: (() => void) | undefined
  /** The hash of the latest edit, which the next one replaces. */
  let typed: string | undefined
  let addressTimer: ReturnType<typeof setTimeout> | undefined

  const runSoon = (code: string, delay: number): void => {
    stop?.()
    output.value = { ...output.value, state: 'running' }
    const timer = setTimeout(() => (stop = run(code, (next) => (output.value = next))), delay)
    stop = () => clearTimeout(timer)
  }

  const runNow = (code: string): void => {
    const hash = hashOf(code)
    own.add(hash)
    showInAddress(hash)
    runSoon(code, 0)
  }

  const onEdit = (code: string): void => {
    const hash = hashOf(code)
    const replaced = typed
    typed = hash
    drafts.add(hash, replaced)
    kept.value = drafts.all()
    // Browsers ignore an address that changes as fast as a key repeats, so it follows a few times a second.
    lag.set([location.hash, hash])
    if (!addressTimer) showInAddress(hash)
    addressTimer ??= setTimeout(() => {
      addressTimer = undefined
      if (typed && location.pathname === pathname) showInAddress(typed)
    }, PAUSE_IN_TYPING)
    if (output.value.state === 'shared') return
    own.add(hash, replaced)
    runSoon(code, PAUSE_IN_TYPING)
  }

  const openAddress = (): void => {
    lag.set([])
    const hash = holdsCode(location.hash) ? location.hash : (own.all().at(-1) ?? hashOf(example))
    const code = codeIn(hash)
    kept.value = drafts.all()
    stop?.()
    typed = undefined
    editor?.destroy()
    editor = editorIn(host.value as HTMLElement, code ?? '', onEdit)
    output.value = { lines: [], state: code === undefined ? 'damaged' : 'shared' }
    if (code === undefined || !(code === example || own.all().includes(hash))) return
    if (code !== example) showInAddress(hash)
    runSoon(code, 0)
  }

  const currentCode = (): string => editor?.state.doc.toString() ?? ''

  const open = (hash: string): void => {
    showInAddress(hash)
    openAddress()
  }

  /** A link to a heading, or to this page, takes the code out of the address. */
  const keepAddress = (): void =>
    void setTimeout(() => {
      const code = currentCode()
      if (location.pathname === pathname && !holdsCode(location.hash) && code !== example)
        showInAddress(hashOf(code))
    })

  const onHashChange = (): void => {
    if (location.pathname !== pathname) return
    if (!holdsCode(location.hash)) keepAddress()
    else if (location.hash !== hashOf(currentCode())) openAddress()
  }

  onMounted(() => {
    const [stale, latest = ''] = lag.all()
    if (stale === location.hash) showInAddress(latest)
    openAddress()
    addEventListener('hashchange', onHashChange)
    addEventListener('click', keepAddress)
  })
  onUnmounted(() => {
    clearTimeout(addressTimer)
    removeEventListener('click', keepAddress)
    removeEventListener('hashchange', onHashChange)
    stop?.()
    editor?.destroy()
  })

  return () => {
    const { lines, state } = output.value
    const button = (label: string, onClick: () => void) =>
      h('button', { type: 'button', onClick }, label)
    const onChange = ({ target }: Event): void => {
      const list = target as HTMLSelectElement
      open(list.value)
      list.value = ''
    }
    const options = kept.value
      .map((hash, at) => h('option', { value: hash }, `${at + 1}: ${labelOf(hash)}`))
      .reverse()
    return h('div', { class: 'playground' }, [
      // Above the code, so that a long program or a long output never hides it.
      h('div', { class: 'bar' }, [
        button('Run', () => runNow(currentCode())),
        button('Sample', () => open(hashOf(example))),
        options.length > 0 &&
          h('select', { 'aria-label': 'My drafts', onChange }, [
            h('option', { value: '', hidden: true, selected: true }, 'My drafts'),
            ...options,
          ]),
        h('span', { id: 'status', role: 'status', class: state }, STATUS[state]),
      ]),
      h('div', { ref: host }),
      h(
        'output',
        { 'aria-label': 'Result', 'aria-busy': state === 'running' },
        state === 'done' && lines.length === 0
          ? h('div', { class: 'note' }, NO_OUTPUT)
          : lines.map(({ kind, text }) => h('div', { class: kind }, text)),
      ),
    ])
  }
})
