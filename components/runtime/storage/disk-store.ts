const DATABASE = 'applesoft';
const STORE = 'disks';
const KEY = 'shared';
const VERSION = 1;
const IMAGE_SIZE = 143_360;

/** What is stored is damaged, or was written by a later release. */
export class UnreadableDisk extends Error {}

function imageIn(record: { version?: unknown; image?: unknown } | null | undefined): Uint8Array | undefined {
  if (record === undefined) return undefined;
  if (record?.version === VERSION && record.image instanceof Uint8Array && record.image.length === IMAGE_SIZE) {
    return record.image;
  }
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
 * Reads the stored disk and stores what `change` makes of it, in one transaction, so that no other tab can come
 * between. Resolves with the disk as it then is. `change` may return its argument, or undefined, to store nothing.
 */
export async function updateStoredDisk(
  change: (stored: Uint8Array | undefined) => Uint8Array | undefined,
): Promise<Uint8Array | undefined> {
  const database = await openDatabase();
  try {
    return await new Promise((resolve, reject) => {
      const transaction = database.transaction(STORE, 'readwrite');
      const store = transaction.objectStore(STORE);
      const request = store.get(KEY);
      transaction.onabort = () => reject(transaction.error);
      request.onsuccess = () => {
        try {
          const stored = imageIn(request.result);
          const image = change(stored) ?? stored;
          if (image !== stored) store.put({ version: VERSION, image }, KEY);
          transaction.oncomplete = () => resolve(image);
        } catch (error) {
          reject(error);
        }
      };
    });
  } finally {
    database.close();
  }
}
