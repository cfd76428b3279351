// The least that any result can cost: one frozen record in a `Right`, with no work and no check.
export default {
  readDate: (text: string) =>
    ({
      _tag: 'Right',
      right: Object.freeze({ _tag: 'LocalDate', year: text.length, month: 1, day: 1 }),
    }).right,
}
