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
 * A constructor of plain objects. Once most objects from a literal outlive a collection, V8 puts the
 * rest in its old heap, and the census shows them frozen at five times the cost.
 */
export const constructorOf = <A, P extends unknown[]>(fill: (this: A, ...fields: P) => void) => {
  fill.prototype = Object.prototype
  return fill as unknown as new (...fields: P) => A
}
