import type { Disk } from '../../emulator/disks/index.ts';
import type { MachineController } from '../runtime/controller.ts';
import { fetchDisk } from '../runtime/fetch-file.ts';

/** The image that an element's `disk` names. It is fetched once, and stays in the drive from run to run. */
export class DiskAttribute {
  private fetched: { readonly url: string; readonly disk: Disk } | undefined;
  private fetching: { readonly url: string; readonly disk: Promise<Disk> } | undefined;
  private inserted: string | undefined;

  async fetch(url: string): Promise<Disk> {
    if (this.fetching?.url !== url) this.fetching = { url, disk: fetchDisk(url) };
    try {
      this.fetched = { url, disk: await this.fetching.disk };
      return this.fetched.disk;
    } catch (error) {
      this.fetching = undefined;
      throw error;
    }
  }

  /** The disk system that the image needs, once it has been fetched. */
  systemOf(url: string | null): Disk['system'] | undefined {
    return this.fetched?.url === url ? this.fetched.disk.system : undefined;
  }

  async insert(url: string | null, controller: MachineController): Promise<void> {
    if (!url || (url === this.inserted && controller.status)) return;
    const { image } = await this.fetch(url);
    controller.insertDisk(image);
    this.inserted = url;
  }
}
