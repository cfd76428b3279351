/**
 * Keeps a hand-written object from passing for a record. It exists in types alone. It is a property,
 * since Immer's and Vue's types lose a private member, and its space keeps editors from offering it.
 */
export interface Brand {
  readonly ' brand': 'made by civil-ts'
}

/** Marks the half of a record's type that values have. It keeps the compiler from dropping the other. */
export interface Real {
  readonly ' real'?: undefined
}

/**
 * The type of a record with these fields. No value has its second half, which makes `<`, `+`, a
 * template and a spread compile errors, as they are for a symbol. Immer's `Draft` leaves a `WeakSet` alone.
 */
export type NoOperators<F> = (F & Real) | (F & symbol & WeakSet<never>)

/** A record's own fields, without the marks that exist in types alone. */
export type FieldsOf<A> = Omit<Exclude<A, symbol>, keyof Brand | keyof Real>

/** For code that spreads a record, or reads it as a bag. */
export const plain = <A extends Brand>(value: A): FieldsOf<A> => value as unknown as FieldsOf<A>

/** The one way from checked fields to a record. */
export const record = Object.freeze as unknown as <A extends Brand>(fields: FieldsOf<A>) => A

export type Writable<A> = { -readonly [K in keyof A]: A[K] }

/**
 * A constructor of plain objects. Where most objects from one literal live long, as stored dates
 * do, V8 starts to make them in its old heap, where freezing is slow. It never does that with
 * `new`.
 */
export const constructorOf = <A, P extends unknown[]>(fill: (this: A, ...fields: P) => void) => {
  fill.prototype = Object.prototype
  return fill as unknown as new (...fields: P) => A
}

/** A flat record to keep inside another. An Immer draft or parsed JSON could change, so it is copied. */
export const kept = <A extends object>(value: A): A =>
  Object.isFrozen(value) ? value : Object.freeze({ ...value })
