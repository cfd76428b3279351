import { isText } from '../../data/checks.js'

const DIGIT = /\p{Nd}/u

/** Unicode keeps the digits of each script together, from 0 to 9. Some such runs follow one another. */
const digitValue = (digit: string): string => {
  const code = digit.codePointAt(0) as number
  let zero = code
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--
  return `${(code - zero) % 10}`
}

/** Turns the decimal digits of any script into ASCII. What is no text is left to its reader. */
export const withAsciiDigits = (text: string): string =>
  isText(text) && /[^ -~]/.test(text) ? text.replace(/(?![0-9])\p{Nd}/gu, digitValue) : text
