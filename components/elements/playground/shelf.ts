import type { SharedProgram } from '../../runtime/share-link.ts';
import {
  deleteProgram,
  loadProgram,
  loadPrograms,
  type SavedProgram,
  saveProgram,
} from '../../runtime/storage/program-store.ts';
import { freeName, newId } from './names.ts';

export const UNTITLED = 'Untitled';
export const LONGEST_NAME = 60;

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
  /** The last time that LOAD or NEW replaced the text: what was set aside, and what took its place. */
  private replaced: { kept: SavedProgram | undefined; byId: string; source: string } | undefined;

  constructor() {
    this.current = this.draft({ source: FIRST_PROGRAM });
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
    this.show(program ?? this.draft({ source: FIRST_PROGRAM }));
  }

  /** Opens a program without keeping it, until it is changed. */
  visit(program: SharedProgram): void {
    this.show(this.draft(program));
  }

  /** Opens a program and keeps it, unless it is here already. */
  add(program: SharedProgram): void {
    const same = this.programs.find(({ name, source }) => name === program.name && source === program.source);
    this.show(same ?? this.draft(program));
    this.change({ attributes: program.attributes });
  }

  /**
   * The open program is about to become `source`, which is another program altogether. Unless it is only what an
   * earlier LOAD brought, its record is left as it is, and returned.
   */
  setAside(source: string): SavedProgram | undefined {
    const { current, replaced } = this;
    const isLoaded = current.id === replaced?.byId && current.source === replaced.source;
    const isWork = !isLoaded && this.isKept;
    if (isWork) this.visit({ source, attributes: current.attributes });
    this.replaced = { kept: isWork ? current : isLoaded ? replaced.kept : undefined, byId: this.current.id, source };
    return isWork ? current : undefined;
  }

  /** Opens the program that was set aside, if Undo has brought back its text, and says whether it has. */
  takeBack(source: string): boolean {
    const { current, replaced } = this;
    const stored = replaced?.kept && this.programs.find(({ id }) => id === replaced.kept?.id);
    if (stored?.source !== source || current.id !== replaced?.byId) return false;
    if (this.isKept) this.discard(current);
    this.replaced = undefined;
    this.show(stored);
    return true;
  }

  change(changes: Partial<Pick<SavedProgram, 'name' | 'source' | 'attributes'>>): void {
    const stored = loadProgram(this.current.id);
    const isTaken = stored === 'unreadable' || (stored !== undefined && stored.savedAt !== this.storedAt);
    if (isTaken) this.show(this.draft(this.current));
    const name = this.isKept ? this.current.name : this.freeName(this.current.name);
    const program = { ...this.current, name, ...changes, savedAt: Date.now() };
    const failure = this.keep(program);
    this.current = program;
    if (!failure) this.storedAt = program.savedAt;
    this.problem = failure;
    if (isTaken) this.onFork?.();
  }

  remove(program: SavedProgram): void {
    this.discard(program);
    this.removed = program;
    if (program.id === this.current.id) this.open();
  }

  undoRemove(): void {
    if (this.removed) this.problem = this.keep(this.removed);
    this.removed = undefined;
  }

  private get isKept(): boolean {
    return this.isStored || this.unstored.has(this.current.id);
  }

  private discard({ id }: SavedProgram): void {
    deleteProgram(id);
    this.unstored.delete(id);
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

  /** It has the name that it came with until it is kept, when one that is taken gets a number. */
  private draft({ name = this.freeName(UNTITLED), source, attributes }: SharedProgram): SavedProgram {
    return { id: newId(), name: name.slice(0, LONGEST_NAME), source, attributes, savedAt: Date.now() };
  }

  private freeName(wanted: string): string {
    return freeName(
      wanted,
      this.programs.map(({ name }) => name),
    );
  }
}
