import { html, type TemplateResult } from 'lit';
import { icon } from '../icon.ts';
import { RUN } from '../listing/toolbar.ts';
import type { Attributes } from './machine-choice.ts';
import { renderRunOptions } from './notices.ts';
import { LONGEST_NAME, UNTITLED } from './shelf.ts';
import type { Workspace } from './workspace.ts';

export const NEW_PROGRAM_HINT = `Start each line with a number, then press Run:
10 PRINT "HELLO"
20 GOTO 10`;

export interface ProgramActions {
  readonly run: () => void;
  /** Undefined while there is nothing to stop. */
  readonly stop: (() => void) | undefined;
  /** Returns the reason, if the program cannot be renumbered. */
  readonly renumber: () => string | undefined;
  readonly save: () => void;
  readonly configure: (attributes: Attributes) => void;
}

/** The editor's box, which the editor is put in, and the buttons above it. */
export function renderProgram(workspace: Workspace, actions: ProgramActions): TemplateResult {
  const rename = (event: Event): void => {
    const field = event.target as HTMLInputElement;
    field.value = field.value.trim() || UNTITLED;
    workspace.change({ name: field.value });
  };
  const renumber = (): unknown =>
    workspace.attempt(() => {
      const problem = actions.renumber();
      if (problem) throw new Error(problem);
    });
  return html`<section class="card program" aria-label="Program"><div class="bar">
<button class="run" title="Control-Enter" @click=${actions.run}>${icon(RUN)}Run</button>
<button class="stop ${actions.stop ? '' : 'idle'}" @click=${actions.stop}>Stop</button>
<input class="name" aria-label="Program name" title="Program name" maxlength=${LONGEST_NAME} spellcheck="false" .value=${workspace.shelf.current.name} @change=${rename}>
<button @click=${renumber}>Renumber</button><button @click=${actions.save}>Save to disk</button></div>
<div class="code editable"><div id="editor"></div></div>${renderRunOptions(workspace.attributes, actions.configure)}</section>`;
}
