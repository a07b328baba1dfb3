export type LintRule =
  | 'unreadable'
  | 'reading'
  | 'syntax'
  | 'missing-line'
  | 'hidden-keyword'
  | 'same-variable'
  | 'long-line'
  | 'misreading'
  | 'unnumbered'
  | 'prodos-command';

/** An error would fail if reached; a warning would work, but not as it reads; a note says how the text was read. */
export type Severity = 'error' | 'warning' | 'note';

/** A stretch of one line's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Replacement extends Span {
  readonly text: string;
}

/** Why a stretch of a line is wrong, and what would mend it. */
export interface Cause extends Span {
  readonly message: string;
  readonly fix?: Replacement;
}

export interface Fault extends Cause {
  readonly rule: LintRule;
  readonly severity: Severity;
}
