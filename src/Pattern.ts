export type { Pattern } from './codecs/pattern/compile.js'
export * from './codecs/pattern/public.js'
