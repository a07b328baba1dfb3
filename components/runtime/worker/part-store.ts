import type { Parts } from '../../../emulator/parts/part.ts';
import type { Reading, ReadRequest } from '../protocol.ts';

export interface WorkerParts extends Parts {
  reader?: (request: ReadRequest) => Reading;
}

type Name = keyof WorkerParts;

export type PartLoaders = { readonly [Each in Name]?: () => Promise<{ readonly part: WorkerParts[Each] }> };

/** The optional parts that the worker has, and the way to those that it has not. */
export class PartStore {
  readonly loaded: WorkerParts;
  private readonly loaders: PartLoaders;
  private readonly loading: Partial<Record<Name, Promise<void>>> = {};

  constructor(loaded: WorkerParts, loaders: PartLoaders = {}) {
    this.loaded = loaded;
    this.loaders = loaders;
  }

  /** Resolves to undefined if the part does not come. The next call tries again. */
  async load<Wanted extends Name>(name: Wanted): Promise<WorkerParts[Wanted]> {
    if (!this.loaded[name]) {
      this.loading[name] ??= this.fetch(name);
      await this.loading[name];
    }
    return this.loaded[name];
  }

  private async fetch<Wanted extends Name>(name: Wanted): Promise<void> {
    const module = await this.loaders[name]?.().catch(() => undefined);
    this.loaded[name] = module?.part;
    this.loading[name] = undefined;
  }
}
