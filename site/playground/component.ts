import type { EditorView } from '@codemirror/view'
import { useData } from 'vitepress'
import { defineComponent, h, onMounted, onUnmounted, ref, shallowRef } from 'vue'
import { codeIn, hashOf, holdsCode } from './address.js'
import { editorIn } from './editor.js'
import { ownHashes, rememberOwn } from './own-code.js'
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

  const keepAndRun = (code: string, delay: number): void => {
    const hash = hashOf(code)
    rememberOwn(hash, typed)
    showInAddress((typed = hash))
    runSoon(code, delay)
  }

  const onEdit = (code: string): void =>
    output.value.state === 'shared'
      ? showInAddress(hashOf(code))
      : keepAndRun(code, PAUSE_IN_TYPING)

  const openAddress = (): void => {
    const hash = holdsCode(location.hash) ? location.hash : (ownHashes().at(-1) ?? hashOf(example))
    const code = codeIn(hash)
    stop?.()
    typed = undefined
    editor?.destroy()
    editor = editorIn(host.value as HTMLElement, code ?? '', onEdit)
    output.value = { lines: [], state: code === undefined ? 'damaged' : 'shared' }
    if (code === undefined || !(code === example || ownHashes().includes(hash))) return
    if (code !== example) showInAddress(hash)
    runSoon(code, 0)
  }

  const onHashChange = (): void => {
    if (location.pathname === pathname && holdsCode(location.hash)) openAddress()
  }

  onMounted(() => {
    openAddress()
    addEventListener('hashchange', onHashChange)
  })

  onUnmounted(() => {
    removeEventListener('hashchange', onHashChange)
    stop?.()
    editor?.destroy()
  })

  return () => {
    const { lines, state } = output.value
    const onClick = (): void => keepAndRun(editor?.state.doc.toString() ?? '', 0)
    return h('div', { class: 'playground' }, [
      // Above the code, so that a long program or a long output never hides it.
      h('div', { class: 'bar' }, [
        h('button', { type: 'button', onClick }, 'Run'),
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
