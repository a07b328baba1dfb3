export type LintRule =
  'unreadable' | 'reading' | 'syntax' | 'missing-line' | 'hidden-keyword' | 'same-variable' | 'long-line';

/** An error would fail if reached; a warning would work, but not as it reads; a note says how the text was read. */
export type Severity = 'error' | 'warning' | 'note';

/** Something wrong with a stretch of one line's text. */
export interface Fault {
  readonly rule: LintRule;
  readonly severity: Severity;
  readonly message: string;
  readonly start: number;
  readonly end: number;
}
