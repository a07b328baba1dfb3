import type { DiskSystem } from '../../../emulator/disks/disk.ts';
import { isVolume } from '../../../emulator/prodos/volume/index.ts';

/** One machine's disks, which last from run to run. Neither disk system is ever given the other's. */
export class OwnDisks {
  private inserted: { readonly system: DiskSystem; readonly image: Uint8Array } | undefined;
  private readonly scratch: Partial<Record<DiskSystem, Uint8Array>> = {};

  /** Returns the disk system that the image is for. */
  insert(image: Uint8Array | undefined): DiskSystem {
    const system = image && isVolume(image) ? 'prodos' : 'dos33';
    this.inserted = image && { system, image };
    return system;
  }

  insertedFor(system: DiskSystem): Uint8Array | undefined {
    return this.inserted?.system === system ? this.inserted.image : undefined;
  }

  /** Undefined until a machine has made itself an empty disk, and `keep` has been given it. */
  diskFor(system: DiskSystem): Uint8Array | undefined {
    return this.insertedFor(system) ?? this.scratch[system];
  }

  keep(system: DiskSystem, image: Uint8Array): void {
    if (!this.insertedFor(system)) this.scratch[system] = image;
  }
}
