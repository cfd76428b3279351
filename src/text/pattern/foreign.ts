// Patterns in the letters of other libraries, and the same in ours.
import type { Fault } from './step.js'

const tableOf = (pairs: string): Readonly<Record<string, string>> =>
  Object.fromEntries(pairs.split(' ').map((pair) => pair.split('=') as [string, string]))

/** Literal text, or tokens of Joda-Time. A token that only PHP has is its letters after a `$`. */
type Piece = { readonly literal: string } | { readonly tokens: string }

interface Dialect {
  readonly owner: string
  /** Matches quoted text in its first group, a token in its second, or else one character. */
  readonly pieces: RegExp
  readonly tokens: string
}

const STRFTIME: Dialect = {
  owner: 'strftime',
  pieces: /%(%)|%([-:]?[a-z])|./gis,
  tokens:
    'Y=yyyy y=yy G=xxxx m=MM -m=M B=MMMM b=MMM h=MMM d=dd -d=d e=d j=DDD A=EEEE a=EEE u=e w=$w V=ww H=HH -H=H k=H I=hh -I=h l=h M=mm S=ss L=SSS f=SSSSSS N=SSSSSSSSS p=a P=$a z=Z :z=ZZ Z=z s=$U F=yyyy-MM-dd T=HH:mm:ss R=HH:mm D=MM/dd/yy r=hh:mm:ss_a',
}

const MOMENT: Dialect = {
  owner: 'Moment or Day.js',
  pieces: /\[([^\]]*)\]|(Do|LTS?|([yYMDdGgWwEeQHhkmsSAaZzXxLl])\3*)|./gs,
  tokens:
    'YYYY=yyyy YY=yy Y=y GGGG=xxxx WW=ww W=w DDDD=DDD DDD=D DD=dd D=d Do=$jS dddd=EEEE ddd=EEE dd=EEE E=e A=a a=$a Z=ZZ ZZ=Z X=$U',
}

const JAVA: Dialect = {
  owner: 'java.time or date-fns',
  pieces: /'([^']*)'|(do|([a-zA-SUVX-Z])\3*)|./gs,
  tokens:
    'YYYY=yyyy YY=yy uuuu=yyyy u=y RRRR=xxxx xxxx=xxxx II=ww i=e ww=ww w=w LLLL=MMMM LLL=MMM LL=MM do=$jS dd=dd d=d DDD=DDD E=EEE EE=EEE EEE=EEE EEEE=EEEE eee=EEE eeee=EEEE iii=EEE iiii=EEEE ccc=EEE cccc=EEEE e=e G=G KK=KK K=K a=a aa=a aaa=$a XXX=ZZ XX=Z X=Z xxx=ZZ xx=Z Z=Z ZZ=ZZ ZZZ=ZZZ ZZZZZ=ZZ VV=ZZZ zzzz=zzzz t=$U',
}

/** What Moment and java.time spell as Joda-Time does. */
const SHARED = /^(?:yyyy|yy?|M{1,4}|HH?|hh?|kk?|mm?|ss?|S+|z)$/

/** Where a pattern starts with a `%` and a letter, or has one after something that is no letter. */
const STRFTIME_START = /^[^%]*?(?<![a-z])%[-:]?[a-z]/i

export const findPercent = (plain: string): Fault | undefined =>
  STRFTIME_START.test(plain)
    ? { why: '% starts no letter here', at: plain.indexOf('%') }
    : undefined

const dialectOf = (source: string): Dialect => {
  if (STRFTIME_START.test(source)) return STRFTIME
  const isMoment = /ddd|(?<!D)DD?(?!D)|YYYY.DDD|A|WW|gg|\[[^\]:.'Z][^\]:]*\]|^(?:LTS?|L+|l+|X)$/
  return isMoment.test(source.replace(/'[^']*'/g, '')) ? MOMENT : JAVA
}

/** Slips of letter case, a year that goes with a week, and the brackets of java.time's optional parts. */
const mended = (source: string, dialect: Dialect): string => {
  if (dialect === STRFTIME) return source
  const plain = source
    .replace(/(?<=[Hh]:)MM/, 'mm')
    .replace(/(?<=m:)SS(?!S)/, 'ss')
    .replace(/(?<=s[.,])s+/, (fraction) => fraction.toUpperCase())
    .replace(/(?<=[yYdD][-/.])mm(?=[-/.][yYdD])|^mm(?=[-/.][dD])/, 'MM')
  if (dialect === MOMENT) return plain
  const whole = plain.replace(/(?<=[\w\]])\[|\]/g, '')
  return /w/.test(whole) && !/M/.test(whole) ? whole.replace(/yyyy/i, 'xxxx') : whole
}

/** Its pieces, or the first token that no letters of ours stand for. */
const piecesIn = (source: string, dialect: Dialect): Piece[] | string => {
  const table = tableOf(dialect.tokens)
  const pieces: Piece[] = []
  for (const [whole, quoted, token] of mended(source, dialect).matchAll(dialect.pieces)) {
    const tokens = token && (dialect !== STRFTIME && SHARED.test(token) ? token : table[token])
    if (token && !tokens) return whole
    pieces.push(tokens ? { tokens: tokens.replace('_', ' ') } : { literal: quoted ?? whole })
  }
  return pieces
}

const inJoda = (pieces: readonly Piece[]): string | undefined =>
  pieces.some((piece) => 'tokens' in piece && piece.tokens.startsWith('$'))
    ? undefined
    : pieces
        .map((piece) =>
          'tokens' in piece ? piece.tokens : piece.literal.replace(/[a-z']/gi, '\0$&\0'),
        )
        .join('')
        .replaceAll("\0'\0", "''")
        .replaceAll('\0\0', '')
        .replaceAll('\0', "'")

const JODA_IN_PHP =
  'yyyy=Y y=Y yy=y xxxx=o MMMM=F MMM=M MM=m M=n dd=d d=j EEEE=l EEE=D e=N ww=W HH=H H=G hh=h h=g mm=i ss=s SSS=v SSSSSS=u a=A Z=O ZZ=P ZZZ=e z=T'

const inPhp = (pieces: readonly Piece[]): string | undefined => {
  const table = tableOf(JODA_IN_PHP)
  const text = pieces
    .map((piece) =>
      'literal' in piece
        ? piece.literal.replace(/[a-z\\#?*+!|%]/gi, '\\$&')
        : piece.tokens.replace(
            /\$(\w+)|\w+/g,
            (token, own?: string) => own ?? table[token] ?? '\0',
          ),
    )
    .join('')
  return text.includes('\0') ? undefined : text
}

/** Whose letters a refused pattern seems to be in, and the same in each of ours that is `isSound`. */
export const adviceOnForeign = (
  source: string,
  isSound: (letters: 'joda' | 'php', source: string) => boolean,
): string | undefined => {
  const dialect = dialectOf(source)
  const pieces = piecesIn(source, dialect)
  const whose = `for these letters of ${dialect.owner}`
  if (typeof pieces === 'string') {
    if (/^(?:LTS?|L+|l+|P+|p+|%[cxX])$/.test(pieces))
      return `${whose}, which follow the locale, use toLocaleString`
    return dialect === STRFTIME || /^(?:[Qq]+|g+)$/.test(pieces)
      ? `${whose} there is no spelling here, since nothing stands for ${pieces}`
      : undefined
  }
  const spellings = (['joda', 'php'] as const).flatMap((letters) => {
    const text = letters === 'joda' ? inJoda(pieces) : inPhp(pieces)
    // A message is short, and holds nothing unprintable.
    return text && text.length <= 128 && !/\p{C}/u.test(text) && isSound(letters, text)
      ? `Pattern.${letters}(${JSON.stringify(text)})`
      : []
  })
  return spellings.length > 0 ? `${whose}, write ${spellings.join(' or ')}` : undefined
}
