/** Hears what a session gives its machine. */
export interface CaseLog {
  line(text: string): void;
  reply(text: string): void;
  /** Control-X, which drops a stray key from the prompt. */
  cancel(): void;
}

/** The line of a case that types `text` and then Return. */
function caseLineFor(text: string): string {
  const keys = text.replace(/[^ -~]/g, (key) =>
    key === '\x7f' ? '{DELETE}' : `{^${String.fromCharCode(key.charCodeAt(0) + 64)}}`,
  );
  return /^([#@]| *$)/.test(keys) ? `@keys ${keys}{RETURN}` : keys;
}

/** Writes it all as the lines of a conformance case. */
export function caseLog(write: (caseLine: string) => void): CaseLog {
  return {
    line: (text) => write(caseLineFor(text)),
    reply: (text) => write(text.trim() && !text.startsWith('#') ? text : `@keys ${text}{RETURN}`),
    cancel: () => write('@keys {^X}'),
  };
}
