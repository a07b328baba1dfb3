import { UnreadableDisk, withRecords } from './database.ts';
import { askToKeepStorage } from './persist.ts';

const KEY = 'shared';
const ERASED_KEY = 'erased';
const VERSION = 1;
const IMAGE_SIZE = 143_360;

/** The reader's disk, and earlier states of it that INIT erased. */
export interface StoredDisks {
  readonly image: Uint8Array | undefined;
  readonly erased: readonly Uint8Array[];
}

type StoredRecord = { version?: unknown; image?: unknown; images?: unknown } | null | undefined;

const isImage = (image: unknown): image is Uint8Array => image instanceof Uint8Array && image.length === IMAGE_SIZE;

function imageIn(record: StoredRecord): Uint8Array | undefined {
  if (record === undefined) return undefined;
  if (record?.version === VERSION && isImage(record.image)) return record.image;
  throw new UnreadableDisk();
}

function imagesIn(record: StoredRecord): readonly Uint8Array[] {
  if (record === undefined) return [];
  if (record?.version === VERSION && Array.isArray(record.images) && record.images.every(isImage)) return record.images;
  throw new UnreadableDisk();
}

/** Reads the stored disks, and stores the parts that `change` returns. Resolves with the disks as they then are. */
export function updateStoredDisks(change: (stored: StoredDisks) => Partial<StoredDisks>): Promise<StoredDisks> {
  return withRecords([KEY, ERASED_KEY], ([disk, erasedDisks], store) => {
    const stored = { image: imageIn(disk as StoredRecord), erased: imagesIn(erasedDisks as StoredRecord) };
    const { image = stored.image, erased = stored.erased } = change(stored);
    if (image !== stored.image) {
      store.put({ version: VERSION, image }, KEY);
      askToKeepStorage();
    }
    if (erased !== stored.erased) store.put({ version: VERSION, images: erased }, ERASED_KEY);
    return { image, erased };
  });
}
