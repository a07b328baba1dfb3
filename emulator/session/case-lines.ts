import type { AppleIIe } from '../apple-iie.ts';
import { isVolume } from '../prodos/volume/index.ts';
import { Session, type SessionOptions } from './session.ts';

/** The conformance player's own limit. */
const LIMIT_CYCLES = 600e6;

/**
 * The lines of a conformance case that does what a session does, or nothing if the listing never comes to rest.
 * It runs the listing on `apple`, a fresh machine, since only that shows where each reply falls among the commands.
 */
export function toCaseLines(apple: AppleIIe, options: SessionOptions): string[] | undefined {
  const lines = apple.disk ? [isVolume(apple.disk) ? '@prodos' : '@dos'] : [];
  if (apple.model === 'enhanced') lines.push('@enhanced');
  new Session(apple, { ...options, onCaseLine: (line) => lines.push(line) }).run(LIMIT_CYCLES);
  return apple.waiting ? lines : undefined;
}
