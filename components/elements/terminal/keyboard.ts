import { RUB_OUT } from '../../../emulator/session/type-ahead.ts';
import { missingCharacter, withoutStandIns } from '../../../emulator/source/characters.ts';
import type { MachineController } from '../../runtime/controller.ts';
import { codeForKey, NAMED_KEYS, withControl } from './key-codes.ts';

/** The field always holds this, so that a phone's Backspace has something to delete. */
const FILLER = '  ';
/** The paddle buttons that Open Apple and Solid Apple are wired to. */
const APPLE_KEYS: Readonly<Record<string, number | undefined>> = { AltLeft: 0, AltRight: 1 };
const RETURN = 13;

/** Turns what happens in a hidden text field into the machine's keys: key events where they are enough, else text. */
export class Keyboard {
  private readonly field: HTMLTextAreaElement;
  private readonly controller: MachineController;
  private readonly held = new Set<string>();
  /** The field's text as far as the machine has been told of it. */
  private told = FILLER;

  constructor(field: HTMLTextAreaElement, controller: MachineController) {
    this.field = field;
    this.controller = controller;
    this.clearField();
    field.addEventListener('keydown', this);
    field.addEventListener('keyup', this);
    field.addEventListener('input', (event) => this.textChanged((event as InputEvent).isComposing));
    field.addEventListener('compositionend', () => this.textChanged(false));
    field.addEventListener('paste', (event) => {
      event.preventDefault();
      controller.paste(event.clipboardData?.getData('text/plain') ?? '');
    });
    field.addEventListener('blur', () => this.releaseAll());
  }

  handleEvent(event: KeyboardEvent): void {
    if (event.type === 'keydown') this.keyDown(event);
    else this.keyUp(event);
  }

  /** A key of the bar under the screen, by its name in a keyboard event. */
  press(name: string): void {
    this.type([NAMED_KEYS[name] ?? 0]);
  }

  typeText(text: string): void {
    this.field.value += text;
    this.textChanged(false);
  }

  /** Types codes, with caps lock and the key bar's Control applied. */
  private type(codes: readonly number[], repeat = false): void {
    const { controller } = this;
    const { capsLock, control } = controller.settings;
    const typed = codes.map((code, at) => {
      if (control && at === 0) return withControl(code);
      return capsLock && code >= 0x61 && code <= 0x7a ? code - 0x20 : code;
    });
    if (control) controller.configure({ control: false });
    controller.input({ type: 'keys', codes: typed, repeat });
  }

  private keyDown(event: KeyboardEvent): void {
    const button = APPLE_KEYS[event.code];
    if (button !== undefined) this.controller.input({ type: 'button', index: button, down: true });
    const code = event.isComposing || event.keyCode === 229 ? undefined : codeForKey(event);
    if (code === undefined) return;
    event.preventDefault();
    // The host page's own shortcuts must not act on what is typed here.
    event.stopPropagation();
    this.hold(event.code, true);
    this.type([code], event.repeat);
  }

  private keyUp(event: KeyboardEvent): void {
    const button = APPLE_KEYS[event.code];
    if (button === undefined) this.hold(event.code, false);
    else {
      // Alt alone would open the browser's menu.
      event.preventDefault();
      this.controller.input({ type: 'button', index: button, down: false });
    }
  }

  private hold(key: string, down: boolean): void {
    if (down) this.held.add(key);
    else this.held.delete(key);
    this.controller.input({ type: 'keyDown', down: this.held.size > 0 });
  }

  private releaseAll(): void {
    this.held.clear();
    this.controller.input({ type: 'keyDown', down: false });
    for (const index of [0, 1]) this.controller.input({ type: 'button', index, down: false });
  }

  /** Phone keyboards and dead keys rewrite what they have composed, so the machine is told the difference. */
  private textChanged(composing: boolean): void {
    const text = withoutStandIns(this.field.value);
    const now = text.replace(/[^\0-\x7f]/g, '');
    let same = 0;
    while (same < now.length && now[same] === this.told[same]) same++;
    const added = Array.from(now.slice(same), (character) => (character === '\n' ? RETURN : character.charCodeAt(0)));
    const codes = [...Array<number>(this.told.length - same).fill(RUB_OUT), ...added];
    this.told = now;
    if (codes.length > 0) this.type(codes);
    if (composing) return;
    const missing = missingCharacter(text);
    if (missing) this.controller.tell(`You typed ${missing}.`);
    this.clearField();
  }

  private clearField(): void {
    this.field.value = this.told = FILLER;
  }
}
