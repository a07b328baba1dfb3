import { html, LitElement, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import type { Monitor } from '../../emulator/video/index.ts';
import { onceNear } from '../pieces/ahead.ts';
import { loadMachine } from '../pieces/load.ts';
import type { MachineController, MachineEvent } from '../runtime/controller.ts';
import { fetchDisk } from '../runtime/fetch-file.ts';
import type { Program, Speed } from '../runtime/protocol.ts';

const SPEEDS: readonly Speed[] = ['normal', 'fast', 'unlimited'];
const MONITORS: readonly Monitor[] = ['color', 'green', 'amber', 'white'];

/** The detail of `applesoft-error`. Only an error of BASIC or DOS has a name and a code. */
export interface ApplesoftErrorDetail {
  readonly message: string;
  readonly name?: string;
  readonly code?: number;
  readonly line?: number;
}

let lastTurn: Promise<unknown> = Promise.resolve();

/** Screens that are asked for together open in a task each, so that twenty do not hold up the page. */
function takeTurn(): Promise<unknown> {
  lastTurn = lastTurn.then(() => new Promise((resolve) => setTimeout(resolve)));
  return lastTurn;
}

function oneOf<Value extends string>(values: readonly Value[], value: string): Value {
  return values.find((known) => known === value) ?? values[0];
}

function linesOf(attribute: string | null): string[] | undefined {
  return attribute ? attribute.replace(/^\s*\n|\n\s*$/g, '').split(/\r?\n[ \t]*/) : undefined;
}

/**
 * What a listing and a console share: a machine of their own, loaded on first use.
 *
 * @attr {string} setup - Lines to give the machine first, unseen; one to a line.
 * @attr {string} replies - Typed when the program waits for input; one to a line.
 * @attr {'normal' | 'fast' | 'unlimited'} speed - 1.02 MHz, ten times that, or flat out.
 * @attr {'color' | 'green' | 'amber' | 'white'} monitor - The kind of monitor.
 * @attr {boolean} no-dos - Start without DOS 3.3.
 * @attr {string} disk - The URL of a 140K DOS 3.3 disk image.
 * @attr {boolean} storage - Keep edits and the disk in this browser.
 * @fires applesoft-run - The machine has been started.
 * @fires applesoft-stop - Stop was pressed, or `stop()` called.
 * @fires applesoft-output - Text was printed: `detail.text`.
 * @fires applesoft-error - BASIC or DOS showed an error, or the element failed: `detail.message`.
 * @fires applesoft-end - The program has ended, for whatever reason.
 * @csspart frame - The box around everything.
 * @csspart screen - The black surround and the picture.
 * @csspart controls - The rows of controls under the screen.
 * @csspart paper - The printer's paper.
 * @csspart message - A notice or an error message.
 * @cssprop --applesoft-font - The font of the listing.
 * @cssprop --applesoft-font-size - The size of that font.
 * @cssprop --applesoft-ui-font - The font of the controls.
 * @cssprop --applesoft-background - The colour of the box.
 * @cssprop --applesoft-color - The colour of text.
 * @cssprop --applesoft-muted - The colour of the controls.
 * @cssprop --applesoft-border - The colour of rules.
 * @cssprop --applesoft-accent - The colour of Run and of focus rings.
 * @cssprop --applesoft-accent-text - The colour of the word Run.
 * @cssprop --applesoft-radius - The radius of the corners.
 * @cssprop --applesoft-screen-width - The greatest width of the picture.
 */
export abstract class MachineElement extends LitElement {
  static override properties: PropertyDeclarations = {
    setup: {},
    replies: {},
    speed: {},
    monitor: {},
    noDos: { type: Boolean, attribute: 'no-dos' },
    disk: {},
    storage: { type: Boolean },
    controller: { state: true },
    failure: { state: true },
  };

  setup: string | null = null;
  replies: string | null = null;
  speed: Speed = 'normal';
  monitor: Monitor = 'color';
  noDos = false;
  disk: string | null = null;
  storage = false;

  protected controller: MachineController | undefined;
  protected failure: { readonly message: string; readonly retry: () => void } | undefined;

  /** Changes when a start that is still loading is no longer wanted. */
  private attempt = 0;
  private loadedDisk: string | null = null;
  private visibility: IntersectionObserver | undefined;
  private mayTakeFocus = false;
  private stopLookingAhead: (() => void) | undefined;
  private diskAhead: { readonly url: string; readonly image: Uint8Array } | undefined;

  /** Whether the machine starts by itself once the element is in view. */
  protected abstract get startsItself(): boolean;

  /** The listing to run; undefined for a bare prompt. */
  protected abstract sourceToRun(): Promise<Program['source']>;

  /** The screen's 24 rows as text, or '' before the first run. */
  get screenText(): string {
    return this.controller?.screenText ?? '';
  }

  /** Starts a fresh machine. Resolves once it has started, or has failed and fired `applesoft-error`. */
  run(): Promise<void> {
    return this.start(true);
  }

  /** Breaks into the program, keeping it and its variables. */
  stop(): void {
    this.attempt++;
    this.controller?.stop();
    this.fire('stop');
  }

  /** Gives the keyboard to the machine, if its screen is open. */
  override focus(options?: FocusOptions): void {
    this.renderRoot.querySelector('applesoft-terminal')?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Run will report a failure, if it comes to that.
    this.stopLookingAhead = onceNear(this, () => this.fetchAhead().catch(() => undefined));
    // An element that comes back has been released, and may need to start itself again.
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stopLookingAhead?.();
    // An element that is only being moved is back in the document by then, and keeps its machine.
    queueMicrotask(() => this.isConnected || this.release());
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('speed')) this.controller?.configure({ speed: oneOf(SPEEDS, this.speed) });
    if (changed.has('monitor')) this.controller?.configure({ monitor: oneOf(MONITORS, this.monitor) });
    if (this.startsItself && this.isConnected && !this.visibility) this.startOnceVisible();
  }

  /** Frees all that the element holds while it is out of the document. */
  protected release(): void {
    this.attempt++;
    this.visibility?.disconnect();
    this.controller?.close();
    this.controller = this.visibility = undefined;
    this.loadedDisk = null;
  }

  protected onMachineEvent(event: MachineEvent): void {
    if (event.type === 'start') this.fire('run');
    else if (event.type === 'output') this.fire('output', { text: event.text });
    else if (event.type === 'end') this.fire('end');
    else if (event.type === 'failure') this.fail(event.message);
    else if (event.type === 'status' && event.status.wantsKeys) this.offerKeyboard();
    else if (event.type === 'error') {
      const { name, code, line } = event.error;
      this.fire('error', { message: `${name} ERROR${line === undefined ? '' : ` IN ${line}`}`, name, code, line });
    }
  }

  /** Shows the cause, with a Retry button that does `retry`. */
  protected fail(cause: unknown, retry = (): unknown => this.run()): void {
    const message = cause instanceof Error ? cause.message : String(cause);
    const isNews = message !== this.failure?.message;
    this.failure = { message, retry };
    if (isNews) this.fire('error', { message });
  }

  /** Starts the emulator ahead of a click. */
  protected prepare(): void {
    loadMachine()
      .then((machine) => machine.warmUp(this.sharesDisk))
      .catch(() => {
        // Run will say so, if it comes to that.
      });
  }

  /** `standby` keeps the screen's place before the machine has loaded. */
  protected renderMachine(standby: boolean): TemplateResult {
    const { controller, failure } = this;
    const terminal = controller
      ? html`<applesoft-terminal exportparts="screen,controls,paper,message" .controller=${controller}></applesoft-terminal>`
      : standby && html`<div class="standby" part="screen"></div>`;
    return html`<div role="alert">${
      failure &&
      html`<p class="message" part="message">${failure.message}<button @click=${this.retry}>Retry</button></p>`
    }</div>${terminal || ''}`;
  }

  /** Loads the emulator's code and opens the screen, without starting the machine. */
  protected async openMachine(): Promise<MachineController> {
    const machine = await loadMachine();
    // The worker gets ready while the screen opens and the disk is fetched.
    machine.warmUp(this.sharesDisk);
    if (!this.controller) await takeTurn();
    if (!this.controller) {
      this.controller = machine.createController();
      this.controller.configure({ speed: oneOf(SPEEDS, this.speed), monitor: oneOf(MONITORS, this.monitor) });
      this.controller.subscribe((event) => this.onMachineEvent(event));
    }
    return this.controller;
  }

  /** `asked`: by the reader. `paused` holds it at its first statement. `program` replaces the element's own. */
  protected async start(asked: boolean, paused = false, program?: Program): Promise<void> {
    if (!this.isConnected) return this.fail('The element must be in the document before it can run.');
    const attempt = ++this.attempt;
    this.mayTakeFocus = asked;
    try {
      await this.updateComplete;
      this.failure = undefined;
      const source = await this.sourceToRun();
      const controller = await this.openMachine();
      await this.loadDisk(controller);
      // An open inspector gives a new controller its breakpoints as it is rendered.
      await this.updateComplete;
      if (!this.isConnected) this.release();
      if (attempt !== this.attempt) return;
      controller.audible ||= asked;
      await controller.start(program ?? this.programOf(source), paused);
    } catch (error) {
      this.fail(error);
    }
  }

  private get sharesDisk(): boolean {
    return this.storage && !this.noDos && !this.disk;
  }

  private retry(): void {
    const { failure } = this;
    this.failure = undefined;
    failure?.retry();
  }

  private programOf(source: Program['source']): Program {
    return {
      source,
      setup: linesOf(this.setup),
      replies: linesOf(this.replies),
      dos: !this.noDos,
      sharedDisk: this.sharesDisk,
    };
  }

  /** Fetches all that Run would. */
  private async fetchAhead(): Promise<void> {
    const { disk } = this;
    await loadMachine();
    if (disk && !this.controller) this.diskAhead = { url: disk, image: await fetchDisk(disk) };
  }

  private async loadDisk(controller: MachineController): Promise<void> {
    const { disk } = this;
    if (!disk || (disk === this.loadedDisk && controller.status)) return;
    controller.insertDisk(this.diskAhead?.url === disk ? this.diskAhead.image : await fetchDisk(disk));
    this.loadedDisk = disk;
  }

  private startOnceVisible(): void {
    const { attempt } = this;
    this.visibility = new IntersectionObserver((entries, observer) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      if (attempt === this.attempt && !this.controller) this.start(false);
    });
    this.visibility.observe(this);
  }

  /** Once a run, and only if the reader has not moved on to something else. */
  private offerKeyboard(): void {
    const free = this.matches(':focus-within') || document.activeElement === document.body;
    if (this.mayTakeFocus && free) this.focus();
    this.mayTakeFocus = false;
  }

  private fire(name: string, detail?: ApplesoftErrorDetail | { text: string }): void {
    this.dispatchEvent(new CustomEvent(`applesoft-${name}`, { detail, bubbles: true, composed: true }));
  }
}
