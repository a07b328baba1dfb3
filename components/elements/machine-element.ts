import { html, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { onceNear } from '../pieces/ahead.ts';
import { loadMachine } from '../pieces/load.ts';
import { allowAudio } from '../runtime/audio-context.ts';
import type { MachineController, MachineEvent } from '../runtime/controller.ts';
import type { Program } from '../runtime/protocol.ts';
import { DiskAttribute } from './disk-attribute.ts';
import { KeyboardOffer } from './keyboard-offer.ts';
import { MachineAttributes } from './machine-attributes.ts';
import { focusedIn, isField, keepTypedKeys } from './own-keys.ts';
import { readsKeyboard } from './program-habits.ts';
import type { OtherMachine, TerminalOptions } from './terminal/applesoft-terminal.ts';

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

/**
 * What a listing and a console share: a machine of their own, loaded on first use.
 *
 * @fires applesoft-run - The machine has been started.
 * @fires applesoft-stop - Stop was pressed, or `stop()` called.
 * @fires applesoft-output - Text was printed: `detail.text`.
 * @fires applesoft-error - BASIC or DOS showed an error, or the element failed: `detail.message`.
 * @fires applesoft-end - The program has ended, for whatever reason.
 * @csspart frame - The box around everything.
 * @csspart screen - The black surround and the picture.
 * @csspart controls - The rows of controls beside the screen.
 * @csspart paper - The printer's paper.
 * @csspart message - A notice or an error message.
 * @csspart explanation - The message that explains a run-time error.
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
export abstract class MachineElement extends MachineAttributes {
  static override properties: PropertyDeclarations = {
    controller: { state: true },
    failure: { state: true },
    closed: { state: true },
    isBusy: { state: true },
    suggested: { state: true },
  };

  protected controller: MachineController | undefined;
  protected failure: { readonly message: string; readonly retry: () => void } | undefined;
  /** The reader has closed the screen. The machine keeps its disk and its seed for the next run. */
  protected closed = false;
  /** The machine is anywhere but at its prompt, so Stop means something. */
  protected isBusy = false;

  /** Changes when a start that is still loading is no longer wanted. */
  private attempt = 0;
  private suggested: OtherMachine | undefined;
  private visibility: IntersectionObserver | undefined;
  private stopLookingAhead: (() => void) | undefined;
  private readonly diskImage = new DiskAttribute();
  private readonly keyboard = new KeyboardOffer(this);

  /** Whether the machine starts by itself once the element is in view. */
  protected abstract get startsItself(): boolean;

  /** The listing to run; undefined for a bare prompt. */
  protected abstract sourceToRun(): Promise<Program['source']>;

  /** A disk image decides the system, whatever `dos` says. */
  protected get diskSystem(): string | null {
    return this.diskImage.systemOf(this.disk) ?? this.dos;
  }

  /** The program's text, as far as it is known without waiting. */
  protected get textToRun(): string {
    return '';
  }

  /**
   * True while the reader types in the element. A page that hears keys before we can keep them asks this of their
   * target, to leave its shortcuts out.
   *
   * @ignore
   */
  override get isContentEditable(): boolean {
    return isField(focusedIn(this.shadowRoot)) || super.isContentEditable;
  }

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
    // Stop is about to go, and the focus would go with it.
    if (this.renderRoot?.querySelector('.stop:focus')) this.renderRoot.querySelector<HTMLElement>('.run')?.focus();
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

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    keepTypedKeys(root);
    root.addEventListener('inspector-continue', () => this.focus({ preventScroll: true }));
    return root;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('speed')) this.controller?.configure({ speed: this.knownSpeed });
    if (changed.has('monitor')) this.controller?.configure({ monitor: this.knownMonitor });
    if (this.startsItself && this.isConnected && !this.visibility) this.startOnceVisible();
  }

  /** Frees all that the element holds while it is out of the document. */
  protected release(): void {
    this.attempt++;
    this.visibility?.disconnect();
    this.controller?.close();
    this.controller = this.visibility = undefined;
    this.isBusy = this.closed = false;
  }

  protected onMachineEvent(event: MachineEvent): void {
    this.isBusy = (this.controller?.status?.phase ?? 'prompt') !== 'prompt';
    this.suggested = this.controller?.status?.suggestion?.switchTo;
    if (event.type === 'start') this.fire('run');
    else if (event.type === 'output') this.fire('output', { text: event.text });
    else if (event.type === 'end') this.fire('end');
    else if (event.type === 'failure') this.fail(event.message);
    else if (event.type === 'status' && event.status.wantsKeys) this.keyboard.accept();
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

  /** Takes up the machine's own suggestion, and runs the program again. */
  protected switchTo(machine: OtherMachine): void {
    if (machine === 'enhanced') this.model = machine;
    else this.dos = machine;
    this.run();
  }

  /** `standby` keeps the screen's place before the machine has loaded. */
  protected renderMachine(standby: boolean, size: TerminalOptions = {}): TemplateResult {
    const { controller, failure } = this;
    // A DOS 3.3 image is of no use to ProDOS.
    const canSwitch = !this.disk || this.suggested !== 'prodos';
    const options: TerminalOptions = { ...size, switchTo: canSwitch ? (machine) => this.switchTo(machine) : undefined };
    const terminal = controller
      ? html`<applesoft-terminal exportparts="screen,controls,paper,message,explanation" .controller=${controller} .options=${options}></applesoft-terminal>`
      : standby && html`<div class="standby" part="screen"></div>`;
    return html`<div role="alert">${
      failure &&
      html`<p class="message" part="message">${failure.message}<button @click=${this.retry}>Retry</button></p>`
    }</div>${(!this.closed && terminal) || ''}`;
  }

  /** Loads the emulator's code and opens the screen, without starting the machine. */
  protected async openMachine(): Promise<MachineController> {
    const machine = await loadMachine();
    // The worker gets ready while the screen opens and the disk is fetched.
    machine.warmUp(this.sharesDisk);
    if (!this.controller) await takeTurn();
    if (!this.controller) {
      this.controller = machine.createController();
      this.controller.configure({ speed: this.knownSpeed, monitor: this.knownMonitor });
      this.controller.subscribe((event) => this.onMachineEvent(event));
    }
    return this.controller;
  }

  /** `asked`: by the reader. `paused` holds it at its first statement. `program` replaces the element's own. */
  protected async start(asked: boolean, paused = false, program?: Program): Promise<void> {
    if (!this.isConnected) return this.fail('The element must be in the document before it can run.');
    const attempt = ++this.attempt;
    if (asked) allowAudio();
    this.keyboard.begin(asked, !paused && !program && !this.replies && readsKeyboard(this.textToRun));
    try {
      await this.updateComplete;
      this.failure = undefined;
      const source = await this.sourceToRun();
      const controller = await this.openMachine();
      this.closed = false;
      await this.diskImage.insert(this.disk, controller);
      // An open inspector gives a new controller its breakpoints as it is rendered.
      await this.updateComplete;
      if (!this.isConnected) this.release();
      if (attempt !== this.attempt) return;
      controller.audible ||= asked;
      await controller.start(program ?? this.programOf(source, this.diskSystem), paused);
    } catch (error) {
      this.fail(error);
    } finally {
      await this.keyboard.settle(!this.failure);
    }
  }

  private retry(): void {
    const { failure } = this;
    this.failure = undefined;
    failure?.retry();
  }

  /** Fetches all that Run would. */
  private async fetchAhead(): Promise<void> {
    const { disk } = this;
    await loadMachine();
    if (disk) await this.diskImage.fetch(disk);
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

  protected fire(name: string, detail?: ApplesoftErrorDetail | { text: string }): void {
    this.dispatchEvent(new CustomEvent(`applesoft-${name}`, { detail, bubbles: true, composed: true }));
  }
}
