/** What Applesoft has in place of the commonest words of other BASICs. A running machine carries only these. */
export const COMMON_HABITS = {
  ELSE: 'Put the other case on the next line, under the opposite IF, or end the THEN part with a GOTO past it.',
  WHILE: 'Loop with IF and GOTO: leave when the test fails, and GOTO the test at the end.',
  CLS: 'HOME clears the screen.',
  LOCATE: 'VTAB row: HTAB column moves the cursor.',
  SLEEP: 'An empty loop waits: FOR T = 1 TO 1000: NEXT takes about a second.',
  RANDOMIZE: 'After a key has been read, X = RND(-PEEK(78) - 256 * PEEK(79)) reseeds RND.',
  INSTR: 'Search with a FOR loop that compares MID$(A$, I, LEN(B$)) with B$.',
  MOD: 'The remainder of A / B is A - INT(A / B) * B.',
} as const;
