import * as docs from '../../test/support/docs.js'

/** An import is resolved from the file that makes it, so this one finds the packages of this folder. */
export const runExamples = (code) => docs.runExamples(code, (name) => import(name))
