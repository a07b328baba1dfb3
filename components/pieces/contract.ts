/**
 * A page may hold the entry script of one deployment and fetch a piece of the next. They work together while this
 * number is the same: raise it when a change to what they pass each other would break either side of such a pair.
 */
export const CONTRACT = 1;
