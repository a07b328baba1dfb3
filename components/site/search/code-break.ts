/** Stands between the lines of a listing in the full-text index, which keeps no line breaks. */
export const CODE_BREAK = '¶';
