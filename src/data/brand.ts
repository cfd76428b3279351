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
