import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Exercise, Verdict } from '../../emulator/exercise/format.ts';
import { readExercise } from '../../emulator/exercise/read-exercise.ts';
import type { VideoState } from '../../emulator/video/index.ts';
import { onceNear } from '../pieces/ahead.ts';
import { loadJudge } from '../pieces/load.ts';
import { siteUrl } from '../runtime/site-url.ts';
import { onProgress } from '../runtime/storage/progress-store.ts';
import type { ApplesoftListing } from './applesoft-listing.ts';
import { define } from './define.ts';
import { Answer, keyOf } from './exercise/answer.ts';
import { pictureToMatch, verdictOn } from './exercise/checking.ts';
import { exerciseStyles } from './exercise/exercise-styles.ts';
import { Sending } from './exercise/sending.ts';
import { renderHints, renderPicture, renderPictures, renderSolution, renderVerdict } from './exercise/views.ts';

/** What `check()` gives, and the detail of `applesoft-check`. */
export interface CheckResult {
  readonly passed: boolean;
  readonly message: string;
}

/**
 * A task that judges the reader's answer by what it does. It holds the task's text, and its data in a JSON script.
 *
 * @tag applesoft-exercise
 * @attr {string} label - The exercise's name, for screen readers.
 * @attr {string} share - Offer to send the answer to a friend, under this name.
 * @attr {boolean} storage - Keep the answer and progress in this browser.
 * @fires applesoft-check - An answer has been judged: `detail.passed` and `detail.message`.
 * @cssprop --applesoft-wide - The width that its listing may grow to, to put code and screen side by side.
 * @csspart button - Check, and each button beside it.
 * @csspart verdict - What the last check found.
 * @csspart hint - Each hint.
 * @csspart picture - The wanted picture, and the reader's.
 */
export class ApplesoftExercise extends LitElement {
  static override properties: PropertyDeclarations = {
    source: { attribute: false, noAccessor: true },
    label: {},
    share: {},
    storage: { type: Boolean },
    verdict: { state: true },
    checking: { state: true },
    showing: { state: true },
    target: { state: true },
  };
  static override styles = exerciseStyles;

  label = 'Exercise';
  share: string | null = null;
  storage = false;

  private verdict: Verdict | undefined;
  private checking = false;
  private showing = false;
  private target: VideoState | undefined;
  /** The answer that Start again put aside, until the next edit. */
  private putAside: string | undefined;
  private latestCheck = 0;
  private read: { json: string; exercise?: Exercise; fault?: string; answer: Answer } | undefined;
  private connection: AbortController | undefined;
  private readonly content = new MutationObserver(() => this.requestUpdate());
  private readonly sending = new Sending(this);

  /** The reader's program or prediction; at first, the starter. */
  get source(): string {
    return this.data.answer.text;
  }

  set source(text: string) {
    this.edit(String(text ?? '').replace(/\r\n?/g, '\n'));
  }

  /** The text that Show me gives. */
  get solution(): string {
    return this.data.exercise?.solution ?? '';
  }

  /** Judges `source`, shows the verdict, and resolves to it. */
  async check(): Promise<CheckResult> {
    const { exercise, fault = '', answer } = this.data;
    if (!exercise) return { passed: false, message: fault };
    const turn = ++this.latestCheck;
    [this.checking, this.verdict] = [true, undefined];
    const verdict = await verdictOn(exercise, answer.text);
    if (verdict.passed) answer.update({ solved: true });
    if (turn === this.latestCheck) [this.checking, this.verdict] = [false, verdict];
    const detail = { passed: verdict.passed, message: verdict.message };
    await this.updateComplete;
    this.dispatchEvent(new CustomEvent('applesoft-check', { detail, bubbles: true, composed: true }));
    return detail;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.content.observe(this, { childList: true, characterData: true, subtree: true });
    this.connection = new AbortController();
    // Check will report a failure, if it comes to that.
    this.connection.signal.onabort = onceNear(this, () => loadJudge().catch(() => undefined));
    onProgress(() => {
      this.read?.answer.refresh();
      this.requestUpdate();
    }, this.connection.signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.content.disconnect();
    this.connection?.abort();
  }

  protected override render(): TemplateResult {
    const { exercise, fault, answer } = this.data;
    return html`<div class="exercise ${answer.solved ? 'solved' : ''}" role="group" aria-label=${this.label}>
${answer.solved ? html`<p class="badge">✓ Solved</p>` : nothing}<slot></slot>
<div class="work">${exercise ? this.renderWork(exercise, answer) : html`<p class="problem" role="alert">${fault}</p>`}</div></div>`;
  }

  /** Read afresh when the script's text changes, as it does while a page is still being parsed. */
  private get data(): NonNullable<ApplesoftExercise['read']> {
    const json = this.querySelector('script[type="application/json"]')?.textContent ?? '';
    if (this.read?.json === json) return this.read;
    try {
      if (!json) throw new Error('It needs its data, in a <script type="application/json">.');
      const exercise = readExercise(JSON.parse(json));
      this.read = { json, exercise, answer: new Answer(exercise.starter, this.storage ? keyOf(this) : undefined) };
      pictureToMatch(exercise, this).then(
        (picture) => Object.assign(this, { target: picture }),
        () => undefined, // A check will say what is wrong with the solution.
      );
    } catch (error) {
      this.read = { json, fault: `This exercise cannot be read. ${(error as Error).message}`, answer: new Answer('') };
    }
    return this.read;
  }

  private renderWork(exercise: Exercise, answer: Answer): TemplateResult {
    const { verdict, target } = this;
    return html`${exercise.tries[0]?.picture ? html`<div class="pictures">${renderPicture(target, 'The picture to match')}</div>` : nothing}
${exercise.program === undefined ? this.renderProgram(exercise) : this.renderPrediction(exercise.program, answer)}
${this.renderButtons(exercise, answer)}
${renderVerdict(verdict, this.checking, answer)}
${verdict?.pictures ? renderPictures(verdict.pictures) : nothing}${this.sending.render(answer.text)}
${renderHints(exercise.hints, answer.hints)}${this.showing ? renderSolution(exercise) : nothing}`;
  }

  private renderProgram({ starter }: Exercise): TemplateResult {
    const changed = ({ currentTarget }: Event): void => this.edit((currentTarget as ApplesoftListing).source);
    return html`${starter ? nothing : html`<p class="caption">Click or tap in the box, and write your program.</p>`}
<applesoft-listing keep-seed .source=${live(this.source)} @applesoft-change=${changed}></applesoft-listing>`;
  }

  /** The program can be run only once the reader has had a go at predicting it. */
  private renderPrediction(program: string, answer: Answer): TemplateResult {
    const changed = ({ target }: Event): void => this.edit((target as HTMLTextAreaElement).value);
    const mayRun = answer.solved || this.showing || (this.latestCheck > 0 && answer.text !== '');
    return html`${mayRun ? html`<applesoft-listing readonly .source=${program}></applesoft-listing>` : html`<pre>${program}</pre>`}
<label>What will it print?<textarea rows="3" autocapitalize="characters" autocomplete="off" autocorrect="off" spellcheck="false"
  .value=${live(answer.text)} @input=${changed}></textarea></label>`;
  }

  private renderButtons({ hints, starter }: Exercise, answer: Answer): TemplateResult {
    const { share, putAside } = this;
    const site = siteUrl();
    const moreHints = answer.hints < hints.length;
    const showHint = (): void => {
      if (moreHints) answer.update({ hints: answer.hints + 1 });
      this.requestUpdate();
    };
    const startAgain = (): void => {
      const { text } = answer;
      this.edit(putAside ?? starter);
      if (putAside === undefined && text !== starter) this.putAside = text;
    };
    return html`<div class="buttons">
<button class="check" part="button" @click=${() => this.check()}>Check</button>
${hints.length > 0 ? html`<button part="button" aria-disabled=${!moreHints} @click=${showHint}>Hint</button>` : nothing}
<button part="button" aria-expanded=${this.showing} @click=${() => Object.assign(this, { showing: !this.showing })}>Show me</button>
${share && site ? html`<button part="button" @click=${() => this.sending.send(site, share, answer.text)}>Send to a friend</button>` : nothing}
${answer.text !== starter || putAside ? html`<button part="button" @click=${startAgain}>${putAside ? 'Bring mine back' : 'Start again'}</button>` : nothing}</div>`;
  }

  private edit(text: string): void {
    const { answer } = this.data;
    if (text === answer.text) return;
    answer.update({ answer: text });
    this.putAside = undefined;
    // A failure stays, to be read while it is mended; a pass is no longer true of this text.
    if (this.verdict?.passed) this.verdict = undefined;
    this.requestUpdate();
  }
}

define('applesoft-exercise', ApplesoftExercise);

declare global {
  interface HTMLElementTagNameMap {
    'applesoft-exercise': ApplesoftExercise;
  }
}
