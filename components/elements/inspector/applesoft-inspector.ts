import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { toPictures } from '../../../emulator/source/characters.ts';
import { spellTokens } from '../../../emulator/source/write.ts';
import type { Editor } from '../../editor/index.ts';
import type { MachineController } from '../../runtime/controller.ts';
import type { Snapshot, Status } from '../../runtime/protocol.ts';
import { define } from '../define.ts';
import { controlStyles } from '../frame-styles.ts';
import { icon } from '../icon.ts';
import { inspectorStyles } from './inspector-styles.ts';
import { MachineWatch } from './machine-watch.ts';
import { renderMemory } from './memory-view.ts';
import { type Reading, readSnapshot } from './reading.ts';
import { renderStack } from './stack-view.ts';
import { VariablesView } from './variables-view.ts';

const ICONS = { Pause: 'M6 4v8M10 4v8', Continue: 'M5 4v8l7-4z', Step: 'M4 4v8l6-4zM12 4v8' };
const STATES = { running: 'Running.', input: 'Waiting for a key.', halted: 'The machine has halted.' };

/** Pauses and steps a machine, and shows what is in it. While it is in the document, the editor has a gutter. */
export class ApplesoftInspector extends LitElement {
  static override properties = {
    controller: { attribute: false },
    editor: { attribute: false },
    reading: { state: true },
    breakpoints: { state: true },
    pausing: { state: true },
  };
  static override styles = [controlStyles, inspectorStyles];

  /** Undefined until the first run. */
  controller: MachineController | undefined;
  editor: Editor | undefined;
  /** Starts the program afresh, held at its first statement. */
  declare startPaused: () => void;

  private reading: Reading | undefined;
  private status: Status | undefined;
  /** The reading at the pause before this one. */
  private earlier: Reading | undefined;
  private lastPause: { readonly cycle: number; readonly reading: Reading } | undefined;
  private breakpoints: readonly number[] = [];
  /** The machine has been told to pause, and has not yet reached a statement. */
  private pausing = false;
  private watch: MachineWatch | undefined;
  private readonly variables = new VariablesView(() => this.requestUpdate());

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasUpdated) return;
    this.followEditor();
    this.followMachine();
  }

  /** With no inspector there would be no way to go on, so the program is let go, unless it is only being moved. */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.watch?.close();
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.editor?.showBreakpoints(undefined);
      this.editor?.markStatement();
      this.controller?.debug({ type: 'breakpoints', lines: [] });
      this.controller?.debug({ type: 'resume' });
    });
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('editor')) this.followEditor();
    if (changed.has('controller')) this.followMachine();
  }

  protected override render(): TemplateResult {
    const { reading, isLive } = this;
    const hold = reading?.statement ? 'Continue' : 'Pause';
    return html`<div role="group" aria-label="Inspector"><div class="controls">
<button class="hold" aria-disabled=${!isLive} @click=${this.pauseOrContinue}>${icon(ICONS[hold])}${hold}</button>
<button @click=${this.step}>${icon(ICONS.Step)}Step</button>
<p class="state" role="status">${this.describeState()}</p></div>
<div class="panes">${renderPane('Variables', this.variables.render(reading, this.earlier))}
${renderPane('Stack', renderStack(reading?.frames))}</div>
<section class="memory" role="group" aria-label="Memory"><p class="title">Memory</p>${renderMemory(reading)}</section></div>`;
  }

  /** A program is part of the way through. */
  private get isLive(): boolean {
    const phase = this.status?.phase;
    return phase === 'running' || phase === 'input' || phase === 'paused';
  }

  private describeState(): unknown {
    const { breakpoints } = this;
    const { phase = 'prompt' } = this.status ?? {};
    const statement = this.reading?.statement;
    if (statement) {
      const { line, start, end } = statement;
      return html`Paused in line ${line.number}, before <code>${toPictures(spellTokens(line.tokens.subarray(start, end)))}</code>`;
    }
    if (phase === 'running' && this.pausing) return 'Pausing at the next statement.';
    if (phase !== 'prompt' && phase !== 'paused') return STATES[phase];
    if (breakpoints.length === 0)
      return 'Step starts the program. For a breakpoint, click beside a line or press F9 in it.';
    return `Run pauses at ${breakpoints.length > 1 ? 'lines' : 'line'} ${breakpoints.join(', ')}.`;
  }

  private followEditor(): void {
    this.editor?.showBreakpoints((lines) => {
      this.breakpoints = lines;
      this.controller?.debug({ type: 'breakpoints', lines });
    });
  }

  private followMachine(): void {
    const { controller } = this;
    this.watch?.close();
    this.watch = controller && new MachineWatch(controller, this, (snapshot) => this.show(controller, snapshot));
    controller?.debug({ type: 'breakpoints', lines: this.breakpoints });
    if (!controller) this.reading = this.status = undefined;
  }

  private show(controller: MachineController, snapshot: Snapshot | undefined): void {
    const { status, video } = controller;
    const reading = snapshot && readSnapshot(snapshot, video.display);
    const { line, start, end } = reading?.statement ?? {};
    if (this.pausing && status?.phase === 'prompt') this.command('resume');
    if (line) this.pausing = false;
    this.compareWithLastPause(status, reading);
    this.status = status;
    this.reading = reading;
    this.editor?.markStatement(line, start, end);
  }

  private compareWithLastPause(status: Status | undefined, reading: Reading | undefined): void {
    const cycle = status?.pausedAt;
    if (cycle === undefined || !reading) {
      this.earlier = undefined;
      if (status?.phase === 'prompt') this.lastPause = undefined;
    } else if (cycle !== this.lastPause?.cycle) {
      this.earlier = this.lastPause?.reading;
      this.lastPause = { cycle, reading };
    }
  }

  private pauseOrContinue(): void {
    if (this.isLive) this.command(this.reading?.statement ? 'resume' : 'pause');
  }

  private step(): void {
    if (this.isLive) this.command('step');
    else this.startPaused();
  }

  /** A pause that the program ended without reaching is called off, lest it hold the next one typed at the prompt. */
  private command(type: 'pause' | 'step' | 'resume'): void {
    this.pausing = type !== 'resume';
    this.controller?.debug({ type });
  }
}

/** It can take the focus, so that the keyboard can scroll it. */
function renderPane(name: string, content: TemplateResult): TemplateResult {
  return html`<section class="pane" role="group" aria-label=${name} tabindex="0"><p class="title">${name}</p>${content}</section>`;
}

define('applesoft-inspector', ApplesoftInspector);
