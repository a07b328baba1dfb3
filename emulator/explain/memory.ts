// Errors of arrays, and of room.
import { ARRAYS_END, STATEMENT_STACK, STRINGS_START } from '../applesoft/zero-page.ts';
import { type Argument, argumentsOf } from './arguments.ts';
import { plural, type Scene } from './scene.ts';
import { shortName } from './text.ts';

const BOUND_WITHOUT_DIM = 10;
const LONGEST_STRING = 255;
/** With the stack pointer below this, an ordinary statement may find no room. */
const CROWDED_STACK = 0x80;

interface Declaration {
  readonly line: number | undefined;
  readonly size: Argument;
}

function declarationsOf({ program }: Scene, array: string): Declaration[] {
  return program
    .filter(({ text }) => text.has('DIM'))
    .flatMap(({ line, text }) => argumentsOf(text).map((size) => ({ line, size })))
    .filter(
      ({ size }) => size.role === 'subscript' && size.group[0] === size && shortName(size.owner) === shortName(array),
    );
}

const written = (group: readonly Argument[]): string =>
  `${group[0].owner}(${group.map(({ text }) => text).join(', ')})`;

const boundsOf = ({ memory }: Scene, array: string): readonly number[] =>
  memory.arrays().find(({ name }) => name === shortName(array))?.bounds ?? [];

function originOfBounds(scene: Scene, array: string): string {
  const [declared] = declarationsOf(scene, array);
  const isUsual = boundsOf(scene, array).every((bound) => bound === BOUND_WITHOUT_DIM);
  if (!declared) return isUsual ? ', since it has no DIM' : '';
  const { line, size } = declared;
  const hasNotRun = isUsual && size.group.some(({ text }) => Number(text.code) > BOUND_WITHOUT_DIM);
  return hasNotRun ? `, since its DIM in line ${line} has not run` : `, by DIM ${written(size.group)} in line ${line}`;
}

export function badSubscript(scene: Scene): string | undefined {
  const subscripts = scene.justClosed;
  if (subscripts.length === 0) return undefined;
  const [{ owner }] = subscripts;
  const bounds = boundsOf(scene, owner);
  const values = subscripts.map(({ text }) => scene.numberOf(text));
  const element = `${owner}(${values.map((value, at) => (value === undefined ? subscripts[at].text : Math.floor(value))).join(', ')})`;
  if (bounds.length !== subscripts.length) {
    return `${element}: ${owner} has ${plural(bounds.length, 'subscript')}, not ${subscripts.length}.`;
  }
  const named = subscripts.map(({ text }) => scene.valuesIn(text)).filter(Boolean);
  const highest = bounds.length > 1 ? `${owner}(${bounds.join(', ')})` : bounds[0];
  return `${element}: ${owner} goes up to ${highest}${originOfBounds(scene, owner)}.${named.length > 0 ? ` ${named.join(', ')}.` : ''}`;
}

export function redimensioned(scene: Scene): string | undefined {
  const [size] = scene.justClosed;
  if (!size) return undefined;
  const { owner, text } = size;
  const other = declarationsOf(scene, owner).find((declared) => declared.size.text.start !== text.start);
  const exists = `${owner} already exists, as ${owner}(${boundsOf(scene, owner).join(', ')})`;
  if (other) {
    const alias = other.size.owner === owner ? '' : ', and only the first two characters of a name count';
    return `${exists}: line ${other.line} has DIM ${written(other.size.group)}${alias}.`;
  }
  const wasUsed = boundsOf(scene, owner)[0] === BOUND_WITHOUT_DIM && scene.numberOf(text) !== BOUND_WITHOUT_DIM;
  return `${exists}: ${wasUsed ? 'it was used before this DIM' : 'this DIM has run before'}. Let DIM run once, at the start.`;
}

function arrayTooBig(scene: Scene, free: number): string | undefined {
  const sizes = scene.justClosed;
  if (sizes[0]?.role !== 'subscript' || boundsOf(scene, sizes[0].owner).length > 0) return undefined;
  const bounds = sizes.map(({ text }) =>
    scene.text.has('DIM') ? Math.floor(scene.numberOf(text) ?? 0) : BOUND_WITHOUT_DIM,
  );
  const [{ owner }] = sizes;
  const bytes = bounds.reduce(
    (product, bound) => product * (bound + 1),
    owner.endsWith('%') ? 2 : owner.endsWith('$') ? 3 : 5,
  );
  return `${owner}(${bounds.join(', ')}) needs ${bytes} bytes, and ${free} are free.`;
}

function stackFull({ memory, ram, text }: Scene): string {
  const frames = memory.frames(ram[STATEMENT_STACK]);
  const calls = frames.filter(({ kind }) => kind === 'GOSUB');
  const loops = frames.length - calls.length;
  if (text.has('DEF') && text.between(text.start + 2, text.end).has('FN')) {
    return 'The stack is full of FN calls: a function cannot call itself.';
  }
  if (calls.length > loops) {
    return `The stack is full: ${calls.length} GOSUBs have not reached a RETURN, the latest from line ${calls[0].line}. Does a subroutine leave by GOTO?`;
  }
  if (ram[STATEMENT_STACK] < CROWDED_STACK && loops > 0)
    return `The stack is full: ${loops} FOR loops are open, and it holds ten.`;
  return 'The stack is full, of parentheses or of errors that an ONERR handler left without RESUME.';
}

export function outOfMemory(scene: Scene): string {
  const { memory, arguments: given } = scene;
  const free = memory.word(STRINGS_START) - memory.word(ARRAYS_END);
  const limit = given.find(({ owner }) => owner.endsWith('MEM:'));
  if (limit) {
    const allowed =
      limit.owner === 'HIMEM:' ? 'is below the end of the variables' : 'can only go up, and must stay below HIMEM:';
    return `${limit.owner} ${scene.numberOf(limit.text) ?? limit.text} ${allowed}. They end at ${memory.word(ARRAYS_END)}.`;
  }
  const sizes = memory.regions().map(({ name, start, end }) => `${name} ${end - start}`);
  return (
    arrayTooBig(scene, free) ??
    (free > LONGEST_STRING ? stackFull(scene) : `Memory is full. In bytes: ${sizes.join(', ')}.`)
  );
}
