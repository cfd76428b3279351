import { Temporal } from 'temporal-polyfill/implementation'
import { temporalJobs } from './temporal-jobs.js'

export default temporalJobs(Temporal)
