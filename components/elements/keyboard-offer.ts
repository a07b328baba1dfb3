import type { LitElement } from 'lit';
import { focusedIn } from './own-keys.ts';
import { focusStandIn } from './stand-in.ts';

/** Gives the keyboard to a program that wants it: once a run, and only if the reader has not moved on. */
export class KeyboardOffer {
  private readonly host: LitElement;
  private open = false;
  private waiting: { readonly field: HTMLTextAreaElement; readonly from: Element | undefined } | undefined;

  constructor(host: LitElement) {
    this.host = host;
  }

  /** `atOnce`: the program is known to want keys, so the focus moves during the reader's own gesture. */
  begin(asked: boolean, atOnce: boolean): void {
    this.open = asked;
    if (!asked || !atOnce || !this.isFree || this.waiting) return;
    if (this.terminal) this.accept();
    else this.waiting = { from: focusedIn(document), field: focusStandIn(this.host.renderRoot, 'Starting') };
  }

  /** The program has asked for a key. */
  accept(): void {
    if (this.open && this.isFree) this.terminal?.focus({ preventScroll: true });
    this.open = false;
  }

  /** Passes the focus and what was typed to the machine or, if that has not started, gives the focus back. */
  async settle(started: boolean): Promise<void> {
    const { terminal } = this;
    await terminal?.updateComplete;
    if (!this.waiting) return;
    const { field, from } = this.waiting;
    this.waiting = undefined;
    const next = (started && terminal) || (from as HTMLElement | undefined);
    if (focusedIn(document) === field) next?.focus({ preventScroll: true });
    if (started) terminal?.type(field.value);
    field.remove();
  }

  private get isFree(): boolean {
    if (this.host.renderRoot.querySelector('#menu:popover-open')) return false;
    return this.host.matches(':focus-within') || document.activeElement === document.body;
  }

  private get terminal(): HTMLElementTagNameMap['applesoft-terminal'] | null {
    return this.host.renderRoot.querySelector('applesoft-terminal');
  }
}
