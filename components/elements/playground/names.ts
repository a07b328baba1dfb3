import type { DiskSystem } from '../../../emulator/disks/index.ts';

const LONGEST_FILE_NAME: Readonly<Record<DiskSystem, number>> = { dos33: 30, prodos: 15 };

export const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');
export const withoutExtension = (name: string): string => name.replace(/(?<=.)\.\w{1,4}$/, '');

/** The name or, if it is taken, the first free one of those that `numbered` makes from 2 up. */
export function freeName(
  wanted: string,
  taken: readonly string[],
  numbered = (count: number): string => `${wanted} ${count}`,
): string {
  let name = wanted;
  for (let count = 2; taken.includes(name); count++) name = numbered(count);
  return name;
}

/** The nearest that a disk system allows to a program's name, and is none of `taken`. */
export function fileNameFor(name: string, system: DiskSystem, taken: readonly string[] = []): string {
  const [refused, gap] = system === 'prodos' ? [/[^A-Z\d]+/g, '.'] : [/[^!-+\--9;-`]+/g, ' '];
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase().replace(refused, gap);
  const whole = plain.replace(/^[^A-Z\d]+/, '').replace(/^(?![A-Z])/, `PROGRAM${gap}`);
  const ending = (suffix: string): string =>
    whole.slice(0, LONGEST_FILE_NAME[system] - suffix.length).replace(/[ .]+$/, '') + suffix;
  return freeName(ending(''), taken, (count) => ending(gap + count));
}
