// The shapes that openapi.yaml describes, for the type checker.

/**
 * @typedef {object} Account
 * @property {string} name
 * @property {string | null} email
 * @property {boolean} admin
 * @property {boolean} disabled
 * @property {number} storageUsed
 * @property {string | null} csrfToken
 */

/**
 * @typedef {object} Server
 * @property {"setup" | "open" | "closed"} registration
 * @property {boolean} mail
 * @property {boolean} cluster
 * @property {number} mostMembers
 * @property {{uploadBytes: number, unpackedBytes: number, storageBytes: number, jobSeconds: number}} limits
 * @property {string[]} methods
 * @property {string[]} precisions
 * @property {string[]} formats
 * @property {Account | null} account
 */

/** @typedef {{id: string, name: string, kind: string, bytes: number, created: string}} Upload */
/** @typedef {{message: string, line: number | null, text: string | null}} Fault */
/** @typedef {Record<string, string | number | boolean | undefined>} Settings */
/** @typedef {{lines: string[], next: number, more: boolean}} Lines */

/**
 * The JSON of "chordwise inspect". A graph has vertices, a QUBO variables, and a planned problem the rest.
 * @typedef {object} Reading
 * @property {string} format
 * @property {number} [vertices]
 * @property {number} [edges]
 * @property {number} [variables]
 * @property {number} [constraints]
 * @property {number} [order]
 * @property {string} [method]
 * @property {number | null} [predictedSeconds]
 * @property {number} [predictedBytes]
 * @property {boolean} [triesLowRankFirst]
 * @property {string[]} [notes]
 * @property {string[]} [warnings]
 */

/** @typedef {{id: string, state: string, hasPicture: boolean, report: Reading | null, error: Fault | null}} Plan */

/**
 * The JSON of a solving command.
 * @typedef {object} Report
 * @property {string} status
 * @property {number | null} [value]
 * @property {number | null} [primalObjective]
 * @property {number | null} [bound]
 * @property {boolean} [boundProved]
 * @property {boolean} [exact]
 * @property {(number | null)[]} [enclosure]
 * @property {number[] | null} [dimacsErrors]
 * @property {string} [method]
 * @property {number} [iterations]
 * @property {number} [nodes]
 * @property {number} [seconds]
 * @property {object[]} [members]
 * @property {string[]} [warnings]
 */

/**
 * @typedef {object} Job
 * @property {string} id
 * @property {string} name
 * @property {"waiting" | "running" | "finished" | "failed" | "cancelled"} state
 * @property {boolean} cancelling
 * @property {string} file
 * @property {string | null} parameters
 * @property {string | null} preferences
 * @property {Settings} settings
 * @property {number} attempts
 * @property {string} created
 * @property {string | null} started
 * @property {string | null} ended
 * @property {Report | null} report
 * @property {Fault | null} error
 * @property {string[]} downloads
 */

/**
 * What a page is drawn with.
 * @typedef {object} Visit
 * @property {Server} server
 * @property {string[]} parts what follows the page's name in the address
 * @property {AbortSignal} signal fires when the user leaves the page
 */

/** @typedef {Node | string | null | undefined | false} Child */

export {};
