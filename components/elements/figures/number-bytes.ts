import { css, html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { hex } from '../../../emulator/firmware/characters.ts';
import { define } from '../define.ts';
import { actOnKey, arrowKeys, clamp, type Point } from './shared/controls.ts';
import { EXPONENT_BIAS, type Fit, numberIn, type StoredNumber, storeTyped } from './typed/stored-number.ts';
import { type Explanation, TypedFigure } from './typed/typed-figure.ts';

const BITS = [7, 6, 5, 4, 3, 2, 1, 0];
const FITS: Readonly<Record<Fit, string>> = {
  exact: 'Just what you typed.',
  above: 'A little more than you typed.',
  below: 'A little less than you typed.',
  lost: 'Too small to hold, so it becomes zero.',
};

const partOf = ({ x, y }: Point): string => (y === 0 ? 'exponent' : y === 1 && x === 0 ? 'sign' : 'mantissa');

function renderWorking({ bytes: [exponent], fraction }: StoredNumber): TemplateResult {
  if (exponent === 0) return html`An exponent of 0 means zero.`;
  const power = exponent - EXPONENT_BIAS;
  return html`<code><span class="mantissa">${fraction}</span> × 2 ^ <span class="exponent">${power}</span></code>
<p class="note">The power is ${exponent} − ${EXPONENT_BIAS}. The mantissa’s first bit is always 1, so the sign takes its place.</p>`;
}

/** A number's five bytes, bit by bit, with what they are worth and how they print. */
export default class NumberBytes extends TypedFigure {
  static override properties: PropertyDeclarations = { flipped: { state: true }, focused: { state: true } };
  static override styles = [
    TypedFigure.styles,
    css`
      .answer { grid-template-columns: 280px minmax(0, 1fr); gap: 12px 22px; align-items: start; }
      .answer .problem { grid-column: 1 / -1; }
      .bits { max-width: 296px; }
      .byte { display: grid; grid-template-columns: repeat(8, 1fr) 34px 30px; gap: 2px; margin-bottom: 4px; }
      .byte span { align-self: center; font: 13px var(--mono); text-align: right; }
      .byte button { min-width: 24px; height: 28px; padding: 0; border-radius: 2px; font: 14px var(--mono); }
      .bits .byte button { border: 1px solid var(--border); background: var(--paper); color: var(--part); }
      .bits .byte button[aria-pressed="true"] { border-color: var(--part); background: var(--part); color: var(--paper); }
      .exponent { --part: light-dark(#1c5687, #8dbfec); }
      .sign { --part: var(--accent); }
      .mantissa { --part: light-dark(#26652f, #9bd193); }
      span:is(.exponent, .sign, .mantissa) { color: var(--part); }
      .key { display: flex; gap: 12px; margin-bottom: 4px; }
      dd + dt { margin-top: 8px; }
      .exact { font-size: 13px; }
      .printed { font-size: 20px; line-height: 26px; }
      @container (width < 560px) {
        .answer { grid-template-columns: minmax(0, 1fr); }
      }
    `,
  ];

  /** The bytes, once the reader has changed a bit by hand. */
  private flipped: Uint8Array | undefined;
  /** The one bit of the forty that Tab stops at. */
  private focused: Point = { x: 0, y: 0 };

  constructor() {
    super('Number', '.1', ['.5', '-10', '1000000001', '1E-39']);
  }

  protected override enter(text: string): void {
    super.enter(text);
    this.flipped = undefined;
  }

  protected override explain(): Explanation {
    const number = this.flipped ? { ...numberIn(this.flipped), fit: undefined } : storeTyped(this.text);
    const { bytes, printed, exact, fit } = number;
    const verdict = fit ? FITS[fit] : 'Set bit by bit.';
    const view = html`<div class="bits" role="group" aria-label="The five bytes" @keydown=${this.moveFocus}>
<p class="key label"><span class="exponent">Exponent</span><span class="sign">Sign</span><span class="mantissa">Mantissa</span></p>
${Array.from(bytes, (_, row) => this.renderByte(bytes, row))}
<p class="note">Press a bit to change it.</p></div>
<dl><dt>Prints as</dt><dd class="printed mono">${printed}</dd>
<dt>Holds exactly</dt><dd><code class="exact">${exact}</code><p class="note">${verdict}</p></dd>
<dt>Made of</dt><dd>${renderWorking(number)}</dd></dl>`;
    return { view, summary: `Prints as ${printed}. ${verdict}` };
  }

  private renderByte(bytes: Uint8Array, y: number): TemplateResult {
    const { focused } = this;
    const bits = BITS.map((bit, x) => {
      const value = (bytes[y] >> bit) & 1;
      const part = partOf({ x, y });
      return html`<button class=${part} aria-label="Byte ${y + 1}, bit ${bit} (${part}): ${value}" aria-pressed=${value === 1}
tabindex=${x === focused.x && y === focused.y ? 0 : -1} @click=${() => this.flip(bytes, { x, y })}>${value}</button>`;
    });
    return html`<div class="byte">${bits}<span class="note">$${hex(bytes[y], 2)}</span><span>${bytes[y]}</span></div>`;
  }

  private flip(bytes: Uint8Array, bit: Point): void {
    this.flipped = bytes.map((byte, row) => (row === bit.y ? byte ^ (1 << BITS[bit.x]) : byte));
    this.focused = bit;
    this.text = numberIn(this.flipped).printed;
  }

  private moveFocus(event: KeyboardEvent): void {
    const rows = this.renderRoot.querySelectorAll('.byte');
    const move = (across: number, down: number): void => {
      const [x, y] = [clamp(this.focused.x + across, BITS.length), clamp(this.focused.y + down, rows.length)];
      this.focused = { x, y };
      rows[y].querySelectorAll('button')[x].focus();
    };
    actOnKey(event, arrowKeys(move));
  }
}

define('applesoft-number-bytes', NumberBytes);
