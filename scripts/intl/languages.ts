const LETTERS = [...'abcdefghijklmnopqrstuvwxyz']
const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
const codes = [...pairs, ...pairs.flatMap((pair) => LETTERS.map((third) => pair + third))]

/** Every language that `Intl` has. It lists none, so each code of two or three letters is tried. */
export const LANGUAGES = [...new Set(Intl.DateTimeFormat.supportedLocalesOf(codes))].filter((tag) =>
  /^[a-z]+$/.test(tag),
)
