import type { Disk, DiskImage, DiskSystem } from '../../../emulator/disks/disk.ts';
import { withRecords } from './database.ts';
import { askToKeepStorage } from './persist.ts';

const VERSION = 1;
const GUEST = 'guest:';
const ORIGINAL = 'original:';
const DRIVE = 'drive';

/** A disk of the playground's, other than the shared one. See docs/storage.md. */
export interface GuestDisk extends DiskImage {
  readonly id: string;
  readonly name: string;
  /** It has changes that have not been downloaded. */
  readonly changed: boolean;
  /** Counts the times that it has been stored. */
  readonly revision: number;
}

/** The file that a guest came from, into which its changes are put back. */
export type Original = Pick<Disk, 'file' | 'order'>;

/** The id of the guest that each disk system has in its drive. */
export type Choices = Partial<Record<DiskSystem, string>>;

type Unchecked = Readonly<Record<string, unknown>> | null | undefined;

function isGuest(value: unknown): value is GuestDisk {
  const { version, id, name, system, image, revision } = (value as Unchecked) ?? {};
  const isNamed = typeof id === 'string' && typeof name === 'string' && typeof revision === 'number';
  return version === VERSION && isNamed && (system === 'dos33' || system === 'prodos') && image instanceof Uint8Array;
}

const isKnown = (record: unknown): boolean => (record as Unchecked)?.version === VERSION;

/** `unreadable`: some record is damaged or from a later release, and has been left out. */
export function loadGuests(): Promise<{ guests: GuestDisk[]; choices: Choices; unreadable: boolean }> {
  return withRecords([IDBKeyRange.bound(GUEST, `${GUEST}\uffff`), DRIVE], ([records, drive]) => ({
    guests: (records as unknown[]).filter(isGuest),
    choices: isKnown(drive) ? (drive as Choices) : {},
    unreadable: !(records as unknown[]).every(isGuest),
  }));
}

export function loadOriginal(id: string): Promise<Original | undefined> {
  return withRecords([ORIGINAL + id], ([record]) => (isKnown(record) ? (record as Original) : undefined));
}

/** Stores it as its next revision. False, with nothing stored, if another tab has stored one meanwhile. */
export function saveGuest(guest: GuestDisk, original?: Original): Promise<boolean> {
  askToKeepStorage();
  return withRecords([GUEST + guest.id], ([stored], store) => {
    if (stored !== undefined && !(isGuest(stored) && stored.revision === guest.revision)) return false;
    store.put({ ...guest, version: VERSION, revision: guest.revision + 1 }, GUEST + guest.id);
    if (original) store.put({ version: VERSION, ...original }, ORIGINAL + guest.id);
    return true;
  });
}

export function deleteGuest(id: string): Promise<void> {
  return withRecords([DRIVE], (_, store) => {
    for (const prefix of [GUEST, ORIGINAL]) store.delete(prefix + id);
  });
}

export function saveChoices(choices: Choices): Promise<void> {
  return withRecords([DRIVE], ([stored], store) => {
    if (stored === undefined || isKnown(stored)) store.put({ ...choices, version: VERSION }, DRIVE);
  });
}
