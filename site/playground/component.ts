import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { javascript } from '@codemirror/lang-javascript'
import { syntaxHighlighting } from '@codemirror/language'
import { EditorView, keymap, lineNumbers } from '@codemirror/view'
import { classHighlighter } from '@lezer/highlight'
import { useData } from 'vitepress'
import { defineComponent, h, onMounted, onUnmounted, ref, shallowRef } from 'vue'
import { run, type Output } from './run.js'

const PAUSE_IN_TYPING = 300

export default defineComponent(() => {
  const example = String(useData().frontmatter.value.example).trimEnd()
  const host = ref<HTMLElement>()
  const output = shallowRef<Output>({ lines: [], isRunning: true })
  let editor: EditorView | undefined
  let stop: (() => void) | undefined

  const runSoon = (code: string, delay: number): void => {
    stop?.()
    output.value = { ...output.value, isRunning: true }
    const timer = setTimeout(() => (stop = run(code, (next) => (output.value = next))), delay)
    stop = () => clearTimeout(timer)
  }

  onMounted(() => {
    editor = new EditorView({
      parent: host.value as HTMLElement,
      doc: example,
      extensions: [
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        lineNumbers(),
        javascript({ typescript: true }),
        syntaxHighlighting(classHighlighter),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Code' }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) runSoon(state.doc.toString(), PAUSE_IN_TYPING)
        }),
      ],
    })
    runSoon(example, 0)
  })

  onUnmounted(() => {
    stop?.()
    editor?.destroy()
  })

  return () =>
    h('div', { class: 'playground' }, [
      h('div', { ref: host }),
      h(
        'output',
        { 'aria-label': 'Result', 'aria-busy': output.value.isRunning },
        output.value.lines.map(({ kind, text }) => h('div', { class: kind }, text)),
      ),
    ])
})
