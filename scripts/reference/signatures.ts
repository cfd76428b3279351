// Types as the reference shows them.
import ts from 'typescript'
import { checker, TYPE_FORMAT } from '../public-api.js'

const print = (type: ts.Type): string => checker.typeToString(type, undefined, TYPE_FORMAT)

/** A function's type with every call spelled out, so that no name such as `Reader` hides one. */
const inFull = (type: ts.Type): string => {
  const [signature, ...overloads] = type.getCallSignatures()
  if (!signature) return print(type)
  if (overloads.length > 0)
    return `{ ${[signature, ...overloads].map((each) => `${checker.signatureToString(each, undefined, TYPE_FORMAT)};`).join(' ')} }`
  const text = checker.signatureToString(
    signature,
    undefined,
    TYPE_FORMAT | ts.TypeFormatFlags.WriteArrowStyleSignature,
  )
  return [...signature.parameters.map(checker.getTypeOfSymbol), signature.getReturnType()]
    .filter((part) => part.getCallSignatures().length > 0)
    .reduce((now, part) => now.replaceAll(print(part), () => inFull(part)), text)
}

/** Less the hints for the compiler's messages, what the compiler adds to an optional parameter, how the source takes one apart, and a long run of overloads. */
export const signatureOf = (type: ts.Type): string =>
  inFull(type)
    .replace(/ \| Hint<"[^"]*">|Hint<"[^"]*"> \| /g, '')
    .replace(/(\?: [^,)]*?) \| undefined(?=[,);])/g, '$1')
    .replace(/\(\{ [\w, ]+\}:/g, '(value:')
    .replace(/^(\{(?: <[^;]*;){3})(?: <[^;]*;)+/, '$1\n// and so on\n')
