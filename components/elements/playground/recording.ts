import type { MachineEvent } from '../../runtime/controller.ts';
import type { Picture } from '../../runtime/protocol.ts';
import { BLANK_PICTURE } from '../../runtime/video-memory.ts';

export const FRAME_MS = 50;
export const MOST_FRAMES = 600;

/** All that is needed to draw the screen. Frames share the stretches of memory that did not change between them. */
export interface Frame {
  readonly at: number;
  readonly picture: Picture;
}

/** What the screen has shown since the machine was last started: the latest half minute in which it changed. */
export class Recording {
  frames: Frame[] = [];
  /** Its beginning has been dropped. */
  isCut = false;

  onMachineEvent(event: MachineEvent, now: number): void {
    if (event.type === 'start') [this.frames, this.isCut] = [[], false];
    if (event.type !== 'picture') return;
    const last = this.frames.at(-1);
    const { patches } = event.picture;
    const kept = (last?.picture ?? BLANK_PICTURE).patches.filter(
      (old) => !patches.some(({ auxiliary, address }) => auxiliary === old.auxiliary && address === old.address),
    );
    const picture = { ...event.picture, patches: [...kept, ...patches] };
    if (last && now - last.at < FRAME_MS) this.frames.splice(-1, 1, { at: last.at, picture });
    else this.frames.push({ at: now, picture });
    if (this.frames.length <= MOST_FRAMES) return;
    this.frames.shift();
    this.isCut = true;
  }
}
