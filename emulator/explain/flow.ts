// Errors of order: something is reached before, or without, what it depends on.
import { STATEMENT_STACK } from '../applesoft/zero-page.ts';
import { plural, type Scene } from './scene.ts';
import { shortName } from './text.ts';

/** Each statement whose code matches, with the pattern's group. */
function search({ program }: Scene, pattern: RegExp): { line: number; found: string }[] {
  return program.flatMap(({ line = 0, text }) =>
    text.has('REM', 'DATA') ? [] : [...text.code.matchAll(pattern)].map(([, found]) => ({ line, found })),
  );
}

export function nextWithoutFor(scene: Scene): string {
  const [name = ''] = /\w*$/.exec(scene.read.code) ?? [];
  const next = `NEXT ${name}`.trim();
  const isMeant = (variable: string): boolean => !name || shortName(variable) === shortName(name);
  const open = scene.memory.frames(scene.ram[STATEMENT_STACK]).filter((frame) => frame.kind === 'FOR');
  const outside = open.find(({ variable }) => isMeant(variable));
  if (outside && scene.memory.frames(scene.ram[STATEMENT_STACK]).some(({ kind }) => kind === 'GOSUB')) {
    return `${next} is inside a subroutine, and cannot reach the FOR in line ${outside.line} outside it.`;
  }
  const loops = search(scene, / FOR (\w+)/g).filter(({ found }) => isMeant(found));
  const alias = name && loops.find(({ found }) => found !== name);
  if (alias)
    return `${next} has no loop left: ${alias.found}, in line ${alias.line}, is the same variable, since only two characters count.`;
  const loop = loops.findLast(({ line }) => line <= (scene.statement?.line ?? 0)) ?? loops[0];
  if (loop) {
    return `${next} has no open loop: FOR ${loop.found} in line ${loop.line} was not reached, or has ended, or was closed by an outer loop's NEXT.`;
  }
  return `${next} has no FOR${name && ` ${name}`}.${open[0] ? ` The open loop counts with ${open[0].variable}, from line ${open[0].line}.` : ''}`;
}

export function returnWithoutGosub(scene: Scene): string {
  const here = scene.statement?.line ?? 0;
  const problem = `${scene.text.has('POP') ? 'POP' : 'RETURN'} has no GOSUB to go back to`;
  const targets = (pattern: RegExp): { line: number; target: number }[] =>
    search(scene, pattern)
      .flatMap(({ line, found }) => found.split(',').map((target) => ({ line, target: Number(target) })))
      .filter(({ target }) => target <= here)
      .sort((first, second) => second.target - first.target);
  const [call] = targets(/ GOSUB ([\d,]+)/g);
  const jump = targets(/ (?:GOTO|THEN) ([\d,]+)/g).find(
    ({ line, target }) => target >= (call?.target ?? 0) && (line < (call?.target ?? target) || line > here),
  );
  if (jump) return `${problem}. Line ${jump.line} jumps to ${jump.target}: should that be GOSUB ${jump.target}?`;
  return call
    ? `${problem}. If the program ran on into the subroutine at line ${call.target}, put END before it.`
    : `${problem}.`;
}

export function undefinedStatement({ read, text, at, program }: Scene): string {
  const [digits = ''] = /\d*$/.exec(read.code) ?? [];
  if (!digits) {
    const rest = String(text.between(at, text.end));
    return `${read.words.at(-1)} needs a line number in digits${rest && `, not ${rest}`}. Without one it looks for line 0.`;
  }
  const number = Number(digits);
  const lines = program.map(({ line = 0 }) => line);
  const near = [lines.findLast((line) => line < number), lines.find((line) => line > number)].filter(
    (line) => line !== undefined,
  );
  return `There is no line ${number}.${near.length > 0 ? ` The nearest ${near.length > 1 ? 'are' : 'is'} ${near.join(' and ')}.` : ''}`;
}

export function undefinedFunction(scene: Scene): string | undefined {
  const name = scene.justClosed[0]?.owner.slice('FN '.length);
  if (!name) return undefined;
  const definition = search(scene, / DEF +FN (\w+)/g).find(({ found }) => shortName(found) === shortName(name));
  if (!definition) return `The program has no DEF FN ${name}.`;
  return `DEF FN ${name}, in line ${definition.line}, has not run yet. It must run before the function is used.`;
}

export function outOfData({ program, text, expression }: Scene): string {
  if (!text.has('READ')) return `There is no array ${expression} yet: DIM it first.`;
  const lists = program.filter(({ text }) => text.words[0] === 'DATA');
  const count = lists.reduce((sum, { text }) => sum + text.code.split(',').length, 0);
  if (count === 0) return `READ ${expression} needs an item, but the program has no DATA statement.`;
  return `READ ${expression} wanted item ${count + 1}, but the DATA has only ${plural(count, 'item')}, ending in line ${lists.at(-1)?.line}.`;
}

export const illegalDirect = ({ text }: Scene): string =>
  `${text.words.find((word) => /INPUT|GET|DEF/.test(word)) ?? 'This'} works only in a program. Give the line a number, and RUN it.`;

export const cannotContinue = (): string =>
  'CONT has nowhere to go: no program has been stopped, or an error or a change has come since. Use RUN, or GOTO a line.';
