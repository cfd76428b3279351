export const MONTH_NAMES =
  /* @__PURE__ */ 'January February March April May June July August September October November December'.split(
    ' ',
  )

export const WEEKDAY_NAMES =
  /* @__PURE__ */ 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ')
