import { html } from 'lit';
import type { Status } from '../../runtime/protocol.ts';
import type { Reading } from './reading.ts';
import { showStatement } from './wording.ts';

const STATES = { running: 'Running.', input: 'Waiting for a key.', halted: 'The machine has halted.' };

export interface Situation {
  readonly status: Status | undefined;
  readonly reading: Reading | undefined;
  readonly breakpoints: readonly number[];
  /** The machine has been told to pause, and has not yet reached a statement. */
  readonly pausing: boolean;
  /** The variable that was clicked, if that was the last thing done. */
  readonly sought: { readonly name: string; readonly value: string } | undefined;
}

/** The inspector's line about where the program is. */
export function describeState({ status, reading, breakpoints, pausing, sought }: Situation): unknown {
  const { phase = 'prompt', inPast } = status ?? {};
  const { statement, hindsight } = reading ?? {};
  if (sought && hindsight?.changeMissed)
    return `No statement changed ${sought.name} in the part of the run that is kept.`;
  if (statement) {
    const effect = sought && html`, which sets ${sought.name} to <code>${sought.value}</code>`;
    return html`Paused in line ${statement.line.number}, before <code>${showStatement(statement)}</code>${effect}`;
  }
  if (phase === 'running' && pausing) return 'Pausing at the next statement.';
  if (inPast) return 'Replaying, with the same keys and dice. Type to take over.';
  if (phase !== 'prompt' && phase !== 'paused') return STATES[phase];
  if (breakpoints.length > 0)
    return `Run pauses at ${breakpoints.length > 1 ? 'lines' : 'line'} ${breakpoints.join(', ')}.`;
  if (hindsight) return 'Back goes to the last statement that ran. Step starts the program again.';
  return 'Step starts the program. For a breakpoint, click beside a line or press F9 in it.';
}
