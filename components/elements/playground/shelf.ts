import type { SharedProgram } from '../../runtime/share-link.ts';
import {
  deleteProgram,
  loadProgram,
  loadPrograms,
  type SavedProgram,
  saveProgram,
} from '../../runtime/storage/program-store.ts';

export const UNTITLED = 'Untitled';

const FIRST_PROGRAM = `10 REM CHANGE ANYTHING, THEN PRESS RUN
20 GR
30 FOR R = 0 TO 19
40 COLOR= 1 + R - 15 * INT(R / 15)
50 GOSUB 100
60 NEXT R
70 PRINT "WELCOME TO THE PLAYGROUND"
80 END
100 HLIN R, 39 - R AT R: HLIN R, 39 - R AT 39 - R
110 VLIN R, 39 - R AT R: VLIN R, 39 - R AT 39 - R
120 RETURN`;

const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

/** The reader's programs, and the one that is open. Each has a record of its own, so none can replace another. */
export class Shelf {
  current: SavedProgram;
  /** Why the last change was not stored, or what is wrong with storage. */
  problem: string | undefined;
  /** What `remove` last took away. */
  removed: SavedProgram | undefined;
  /** Another tab had changed the open program, so this tab's version has been given a new name. */
  onFork: (() => void) | undefined;

  /** Those that storage refused, which last as long as the page. */
  private readonly unstored = new Map<string, SavedProgram>();
  /** The open program's record as this tab last saw it. */
  private storedAt: number | undefined;

  constructor() {
    this.current = this.draft(UNTITLED, { source: FIRST_PROGRAM });
    if (loadPrograms().includes('unreadable')) {
      this.problem = 'A saved program is damaged or from a newer version. It is left untouched.';
    }
  }

  /** The latest first. */
  get programs(): SavedProgram[] {
    const stored = loadPrograms().filter((program) => program !== 'unreadable');
    const byId = new Map([...stored, ...this.unstored.values()].map((program) => [program.id, program]));
    return [...byId.values()].sort((first, second) => second.savedAt - first.savedAt);
  }

  get isStored(): boolean {
    return this.storedAt !== undefined;
  }

  /** Opens that program or, failing that, the latest. */
  open(id?: string): void {
    const { programs } = this;
    const program = programs.find((other) => other.id === id) ?? programs.at(0);
    this.show(program ?? this.draft(UNTITLED, { source: FIRST_PROGRAM }));
  }

  /** Opens a program without keeping it, until it is changed. */
  visit(name: string, program: SharedProgram): void {
    this.show(this.draft(name, program));
  }

  /** Opens a program and keeps it, unless it is here already. */
  add(name: string, source: string): void {
    const same = this.programs.find((program) => program.name === name && program.source === source);
    this.show(same ?? this.draft(name, { source }));
    if (!same) this.change({});
  }

  change(changes: Partial<Pick<SavedProgram, 'name' | 'source' | 'attributes'>>): void {
    const stored = loadProgram(this.current.id);
    const isTaken = stored === 'unreadable' || (stored !== undefined && stored.savedAt !== this.storedAt);
    if (isTaken) this.show(this.draft(this.current.name, this.current));
    const program = { ...this.current, ...changes, savedAt: Date.now() };
    const failure = this.keep(program);
    this.current = program;
    if (!failure) this.storedAt = program.savedAt;
    this.problem = failure;
    if (isTaken) this.onFork?.();
  }

  remove(program: SavedProgram): void {
    deleteProgram(program.id);
    this.unstored.delete(program.id);
    this.removed = program;
    if (program.id === this.current.id) this.open();
  }

  undoRemove(): void {
    if (this.removed) this.problem = this.keep(this.removed);
    this.removed = undefined;
  }

  private keep(program: SavedProgram): string | undefined {
    const failure = saveProgram(program);
    if (failure) this.unstored.set(program.id, program);
    else this.unstored.delete(program.id);
    return failure;
  }

  private show(program: SavedProgram): void {
    const stored = loadProgram(program.id);
    this.current = program;
    this.storedAt = stored === 'unreadable' ? undefined : stored?.savedAt;
  }

  private draft(wanted: string, { source, attributes }: SharedProgram): SavedProgram {
    const taken = new Set(this.programs.map(({ name }) => name));
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = `${wanted} ${count}`;
    return { id: newId(), name, source, attributes, savedAt: Date.now() };
  }
}
