import type { MachineController, MachineEvent } from '../../runtime/controller.ts';
import type { Views } from '../../runtime/history-protocol.ts';
import type { Snapshot } from '../../runtime/protocol.ts';

/** As often as changing numbers can be read. */
const LOOK_INTERVAL_MS = 120;

/** Takes snapshots of a machine while its memory may be changing and `view` can be seen, and never otherwise. */
export class MachineWatch {
  /** The reader has made an earlier moment the present. */
  onTakeOver: (() => void) | undefined;

  private readonly controller: MachineController;
  private readonly show: (snapshot: Snapshot | undefined) => void;
  private readonly unsubscribe: () => void;
  private readonly visibility: IntersectionObserver;
  private visible = true;
  private stale = true;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private closed = false;
  private views: Views = { trace: false, times: false };

  constructor(controller: MachineController, view: Element, show: (snapshot: Snapshot | undefined) => void) {
    this.controller = controller;
    this.show = show;
    this.unsubscribe = controller.subscribe((event) => this.onMachineEvent(event));
    this.visibility = new IntersectionObserver((entries) => {
      this.visible = entries[entries.length - 1].isIntersecting;
      this.lookSoon();
    });
    this.visibility.observe(view);
  }

  /** Says what the snapshots are to hold, in this run and the next, and takes one. */
  ask(views: Views): void {
    this.views = views;
    this.controller.debug({ type: 'history', request: { type: 'show', ...views } });
    this.look();
  }

  close(): void {
    this.closed = true;
    this.unsubscribe();
    this.visibility.disconnect();
    clearTimeout(this.timer);
  }

  /** A command typed at the prompt may be over too soon to change the status, but it moves the picture. */
  private onMachineEvent({ type }: MachineEvent): void {
    if (type === 'start') this.ask(this.views);
    else if (type === 'tookOver') {
      this.onTakeOver?.();
      this.look();
    } else if (type === 'status' || type === 'failure') this.look();
    else if (type === 'picture') {
      this.stale = true;
      this.lookSoon();
    }
  }

  private lookSoon(): void {
    if (this.stale && this.visible) this.timer ??= setTimeout(() => this.look(), LOOK_INTERVAL_MS);
  }

  async look(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.stale = false;
    const snapshot = await this.controller.snapshot({ withDisk: false });
    if (this.closed) return;
    this.show(snapshot);
    this.stale ||= this.controller.status?.phase === 'running';
    this.lookSoon();
  }
}
