import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import type { Editor } from '../../editor/index.ts';
import type { MachineController } from '../../runtime/controller.ts';
import type { HistoryCommand } from '../../runtime/history-protocol.ts';
import type { Snapshot, Status } from '../../runtime/protocol.ts';
import { define } from '../define.ts';
import { controlStyles } from '../frame-styles.ts';
import { icon } from '../icon.ts';
import type { NamedValue } from './applesoft-values.ts';
import { inspectorStyles } from './inspector-styles.ts';
import { MachineWatch } from './machine-watch.ts';
import { renderMemory } from './memory-view.ts';
import { paneStyles } from './pane-styles.ts';
import { type Reading, readSnapshot } from './reading.ts';
import { renderStack } from './stack-view.ts';
import { describeState } from './state-view.ts';
import { renderTabs, type Tab } from './tabs.ts';
import { lineTimesOf, renderTimes } from './time-view.ts';
import { TimelineView } from './timeline-view.ts';
import { renderTrace } from './trace-view.ts';
import { VariablesView } from './variables-view.ts';

const ICONS = {
  Back: 'M12 4v8l-6-4zM4 4v8',
  Step: 'M4 4v8l6-4zM12 4v8',
  Pause: 'M6 4v8M10 4v8',
  Continue: 'M5 4v8l7-4z',
};

/**
 * Pauses a machine, steps it both ways, and shows what is in it. While it is in the document, the editor has a gutter.
 * Continue fires `inspector-continue`, on which the host gives the keyboard back to the program.
 */
export class ApplesoftInspector extends LitElement {
  static override properties = {
    controller: { attribute: false },
    editor: { attribute: false },
    reading: { state: true },
    breakpoints: { state: true },
    pausing: { state: true },
    sought: { state: true },
    tab: { state: true },
  };
  static override styles = [controlStyles, inspectorStyles, paneStyles];

  /** Undefined until the first run. */
  controller: MachineController | undefined;
  editor: Editor | undefined;
  /** Starts the program afresh, held at its first statement. */
  declare startPaused: () => void;

  private reading: Reading | undefined;
  private status: Status | undefined;
  /** The reading at the pause before this one. */
  private earlier: Reading | undefined;
  private lastPause: Reading | undefined;
  private breakpoints: readonly number[] = [];
  private pausing = false;
  private sought: NamedValue | undefined;
  private tab: Tab = 'Variables';
  private watch: MachineWatch | undefined;
  private readonly variables = new VariablesView(
    () => this.requestUpdate(),
    (value) => this.travel({ type: 'findChange', variable: value.id }, value),
  );
  private readonly timeline = new TimelineView({
    scrub: (place) => this.travel({ type: 'scrub', place }),
    back: () => this.back(),
    forward: () => this.status?.inPast && this.command('step'),
  });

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
      this.editor?.showTimes([]);
      this.controller?.debug({ type: 'breakpoints', lines: [] });
      this.controller?.debug({ type: 'history', request: { type: 'close' } });
      this.controller?.debug({ type: 'resume' });
    });
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('editor')) this.followEditor();
    if (changed.has('controller')) this.followMachine();
    if (changed.has('tab')) this.watch?.ask({ trace: this.tab === 'Trace', times: this.tab === 'Time' });
  }

  protected override updated(changed: PropertyValues): void {
    const panel = this.renderRoot.querySelector('#panel');
    const moved = changed.has('reading') && changed.get('reading')?.cycle !== this.reading?.cycle;
    const arrived = changed.has('reading') && !changed.get('reading')?.trace;
    if (changed.has('tab')) panel?.scrollTo(0, 0);
    if (panel && this.tab === 'Trace' && (moved || arrived)) panel.scrollTop = panel.scrollHeight;
  }

  protected override render(): TemplateResult {
    const { status, reading, breakpoints, pausing, sought, tab } = this;
    const hold = reading?.statement ? 'Continue' : 'Pause';
    const choose = (chosen: Tab): void => {
      this.tab = chosen;
    };
    return html`<div role="group" aria-label="Inspector"><div class="controls">
<button aria-disabled=${!this.canGoBack} @click=${this.back}>${icon(ICONS.Back)}Back</button>
<button @click=${this.step}>${icon(ICONS.Step)}Step</button>
<button class="hold" aria-disabled=${!this.isLive} @click=${this.pauseOrContinue}>${icon(ICONS[hold])}${hold}</button>
${this.timeline.render(reading?.hindsight?.timeline)}</div>
<p class="state" role="status">${describeState({ status, reading, breakpoints, pausing, sought })}</p>
<div class="tabs">${renderTabs(tab, reading?.warnings.length ? 'Memory' : undefined, choose)}
<button class="take-over" ?hidden=${!status?.inPast} title="Forget what happened after this moment, so that you can answer differently" @click=${this.takeOver}>Take over</button></div>
<div id="panel" class=${tab.toLowerCase()} role="tabpanel" aria-labelledby=${tab} tabindex=${tab === 'Variables' ? -1 : 0}>${this.renderPanel()}</div></div>`;
  }

  private renderPanel(): TemplateResult {
    const { tab, reading } = this;
    if (tab === 'Trace') return renderTrace(reading?.trace, (cycle) => this.travel({ type: 'seek', cycle }));
    if (tab === 'Time') return renderTimes(reading);
    if (tab === 'Memory') return html`<div role="group" aria-label="Memory">${renderMemory(reading)}</div>`;
    return html`${renderPane('Variables', this.variables.render(reading, this.earlier))}${renderPane('Stack', renderStack(reading?.frames))}`;
  }

  /** A program is part of the way through. */
  private get isLive(): boolean {
    const phase = this.status?.phase;
    return phase === 'running' || phase === 'input' || phase === 'paused';
  }

  private get canGoBack(): boolean {
    const timeline = this.reading?.hindsight?.timeline;
    return timeline !== undefined && timeline.shown > timeline.earliest;
  }

  private followEditor(): void {
    this.editor?.showBreakpoints((lines) => {
      this.breakpoints = lines;
      this.controller?.debug({ type: 'breakpoints', lines });
    });
  }

  private followMachine(): void {
    const { controller, tab } = this;
    this.watch?.close();
    this.watch = controller && new MachineWatch(controller, this, (snapshot) => this.show(controller, snapshot));
    if (this.watch) this.watch.onTakeOver = () => this.editor?.markError();
    this.watch?.ask({ trace: tab === 'Trace', times: tab === 'Time' });
    controller?.debug({ type: 'breakpoints', lines: this.breakpoints });
    if (!controller) this.reading = this.status = undefined;
  }

  private show(controller: MachineController, snapshot: Snapshot | undefined): void {
    const { status, video } = controller;
    const reading = snapshot && readSnapshot(snapshot, video.display);
    const { line, start, end } = reading?.statement ?? {};
    const times = reading?.hindsight?.times;
    if (this.pausing && status?.phase === 'prompt') this.command('resume');
    if (line) this.pausing = false;
    if (!line && !reading?.hindsight?.changeMissed) this.sought = undefined;
    this.compareWithLastPause(status, reading);
    this.status = status;
    this.reading = reading;
    this.editor?.markStatement(line, start, end);
    this.editor?.showTimes(times ? lineTimesOf(times, reading) : []);
  }

  private compareWithLastPause(status: Status | undefined, reading: Reading | undefined): void {
    if (!reading?.statement) {
      this.earlier = undefined;
      if (status?.phase === 'prompt') this.lastPause = undefined;
    } else if (reading.cycle !== this.lastPause?.cycle) {
      this.earlier = this.lastPause;
      this.lastPause = reading;
    }
  }

  private pauseOrContinue(): void {
    if (!this.isLive) return;
    const paused = this.reading?.statement !== undefined;
    this.command(paused ? 'resume' : 'pause');
    if (paused) this.dispatchEvent(new Event('inspector-continue', { bubbles: true, composed: true }));
  }

  private step(): void {
    if (this.isLive) this.command('step');
    else this.startPaused();
  }

  private back(): void {
    this.travel({ type: 'back' });
  }

  /** The button goes away, and Step is what the reader is likeliest to want next. */
  private takeOver(): void {
    this.renderRoot.querySelectorAll('button')[1].focus();
    this.travel({ type: 'takeOver' });
  }

  /** A pause that the program ended without reaching is called off, lest it hold the next one typed at the prompt. */
  private command(type: 'pause' | 'step' | 'resume'): void {
    this.pausing = type !== 'resume';
    this.sought = undefined;
    this.controller?.debug({ type });
  }

  private async travel(request: HistoryCommand, sought?: NamedValue): Promise<void> {
    this.controller?.debug({ type: 'history', request });
    // A return to the present holds the program at its next statement.
    this.pausing = request.type === 'scrub';
    this.sought = undefined;
    await this.watch?.look();
    this.sought = sought;
  }
}

/** It can take the focus, so that the keyboard can scroll it. */
function renderPane(name: string, content: TemplateResult): TemplateResult {
  return html`<section role="group" aria-label=${name} tabindex="0">${content}</section>`;
}

define('applesoft-inspector', ApplesoftInspector);
