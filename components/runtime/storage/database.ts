const DATABASE = 'applesoft';
const STORE = 'disks';
const VERSION = 1;

/** What is stored is damaged, or was written by a later release. */
export class UnreadableDisk extends Error {}

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, VERSION);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error?.name === 'VersionError' ? new UnreadableDisk() : request.error);
  });
}

/**
 * Reads the records under `keys` and gives them to `use`, which may write: all in one transaction, so that no other
 * tab can come between. Resolves with what `use` returns, once that is stored. A range gives an array of records.
 */
export async function withRecords<Result>(
  keys: readonly (string | IDBKeyRange)[],
  use: (records: unknown[], store: IDBObjectStore) => Result,
): Promise<Result> {
  const database = await openDatabase();
  try {
    return await new Promise((resolve, reject) => {
      const transaction = database.transaction(STORE, 'readwrite');
      const store = transaction.objectStore(STORE);
      const requests = keys.map((key) => (typeof key === 'string' ? store.get(key) : store.getAll(key)));
      transaction.onabort = () => reject(transaction.error);
      requests[requests.length - 1].onsuccess = () => {
        try {
          const result = use(
            requests.map((request) => request.result),
            store,
          );
          transaction.oncomplete = () => resolve(result);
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
