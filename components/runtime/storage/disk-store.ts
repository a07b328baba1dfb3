import { askToKeepStorage } from './persist.ts';

const DATABASE = 'applesoft';
const STORE = 'disks';
const KEY = 'shared';
const ERASED_KEY = 'erased';
const VERSION = 1;
const IMAGE_SIZE = 143_360;

/** What is stored is damaged, or was written by a later release. */
export class UnreadableDisk extends Error {}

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

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, VERSION);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error?.name === 'VersionError' ? new UnreadableDisk() : request.error);
  });
}

/**
 * Reads the stored disks and stores the parts that `change` returns, in one transaction, so that no other tab can
 * come between. Resolves with the disks as they then are.
 */
export async function updateStoredDisks(change: (stored: StoredDisks) => Partial<StoredDisks>): Promise<StoredDisks> {
  const database = await openDatabase();
  try {
    return await new Promise((resolve, reject) => {
      const transaction = database.transaction(STORE, 'readwrite');
      const store = transaction.objectStore(STORE);
      const [diskRequest, erasedRequest] = [store.get(KEY), store.get(ERASED_KEY)];
      transaction.onabort = () => reject(transaction.error);
      erasedRequest.onsuccess = () => {
        try {
          const stored = { image: imageIn(diskRequest.result), erased: imagesIn(erasedRequest.result) };
          const { image = stored.image, erased = stored.erased } = change(stored);
          if (image !== stored.image) store.put({ version: VERSION, image }, KEY);
          if (erased !== stored.erased) store.put({ version: VERSION, images: erased }, ERASED_KEY);
          if (image !== stored.image) askToKeepStorage();
          transaction.oncomplete = () => resolve({ image, erased });
        } catch (error) {
          reject(error);
          transaction.abort();
        }
      };
    });
  } finally {
    database.close();
  }
}
