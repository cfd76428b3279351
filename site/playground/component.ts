import type { EditorView } from '@codemirror/view'
import { useData } from 'vitepress'
import { defineComponent, h, onMounted, onUnmounted, ref, shallowRef } from 'vue'
import { codeIn, hashOf, holdsCode } from './address.js'
import { editorIn } from './editor.js'
import { drafts, own } from './own-code.js'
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
    // Safari limits how often the address may change. The next pause in typing tries again.
  }
}

export default defineComponent(() => {
  const example = String(useData().frontmatter.value.example).trimEnd()
  const host = ref<HTMLElement>()
  const output = shallowRef<Output>({ lines: [], state: 'running' })
  /** The latest draft other than the code that was opened. */
  const draft = ref<string>()
  const { pathname } = location
  let editor: EditorView | undefined
  let stop: (() => void) | undefined
  /** The hash of the latest edit, which the next one replaces. */
  let typed: string | undefined

  const runSoon = (code: string, delay: number): void => {
    stop?.()
    output.value = { ...output.value, state: 'running' }
    const timer = setTimeout(() => {
      if (typed && location.pathname === pathname) showInAddress(typed)
      stop = run(code, (next) => (output.value = next))
    }, delay)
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
    showInAddress(hash)
    if (output.value.state === 'shared') return
    own.add(hash, typed)
    drafts.add(hash, typed)
    typed = hash
    runSoon(code, PAUSE_IN_TYPING)
  }

  const openAddress = (): void => {
    const hash = holdsCode(location.hash) ? location.hash : (own.all().at(-1) ?? hashOf(example))
    const code = codeIn(hash)
    draft.value = drafts.all().findLast((each) => each !== hash)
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
    openAddress()
    addEventListener('hashchange', onHashChange)
    addEventListener('click', keepAddress)
  })
  onUnmounted(() => {
    removeEventListener('click', keepAddress)
    removeEventListener('hashchange', onHashChange)
    stop?.()
    editor?.destroy()
  })

  return () => {
    const { lines, state } = output.value
    const button = (label: string, onClick: () => void) =>
      h('button', { type: 'button', onClick }, label)
    const earlier = draft.value
    return h('div', { class: 'playground' }, [
      // Above the code, so that a long program or a long output never hides it.
      h('div', { class: 'bar' }, [
        button('Run', () => runNow(currentCode())),
        button('Sample', () => open(hashOf(example))),
        earlier && button('My draft', () => open(earlier)),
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
