/**
 * Keeps a hand-written or spread object from passing for a record. It exists in types alone, and
 * is a class because a spread drops a private member, where it would keep a symbol key.
 */
export declare class Brand {
  private readonly brand: unknown
}

/** The one way from checked fields to a record. */
export const record = Object.freeze as unknown as <A extends Brand>(fields: {
  [K in keyof A]: A[K]
}) => A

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
