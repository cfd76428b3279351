import { temporalJobs } from './temporal-jobs.js'

export default temporalJobs(
  Reflect.get(globalThis, 'Temporal') as Parameters<typeof temporalJobs>[0],
)
