// Expectations of what a program leaves behind: on the text screen, in variables, in memory and on the disk.
import type { AppleIIe } from '../apple-iie.ts';
import { Inspector } from '../applesoft/inspect.ts';
import { DosError, readFile } from '../dos/disk/index.ts';
import { screenLines, type VideoState } from '../video/index.ts';
import { textRowAddress } from '../video/state.ts';
import type { ScreenText, Shortfall, Step, Wanted } from './format.ts';
import { isNear, quoted } from './words.ts';

/** By the top two bits of a screen code. */
const STYLES = ['inverse', 'flash', 'normal', 'normal'];

function lackingText({ text, row, column, style }: ScreenText, video: VideoState): string | undefined {
  const places = screenLines(video).flatMap((line, y) => {
    const starts = [...line].flatMap((_, x) => (line.toUpperCase().startsWith(text.toUpperCase(), x) ? [x] : []));
    return starts.map((x) => ({
      row: y + 1,
      column: x + 1,
      style: STYLES[video.ram[textRowAddress(y, false) + x] >> 6],
    }));
  });
  const wanted = Object.entries({ row, column, style }).filter(([, value]) => value !== undefined);
  const fits = (place: Record<string, Wanted>): boolean => wanted.every(([key, value]) => place[key] === value);
  if (places.some(fits)) return undefined;
  const describe = (place: Record<string, Wanted | undefined>): string =>
    wanted.map(([key]) => (key === 'style' ? ` in ${place[key]} letters` : ` at ${key} ${place[key]}`)).join(',');
  const saw = places.length > 0 ? `saw it${describe(places[places.length - 1])}` : 'did not see it on the screen';
  return `I looked for ${text}${describe({ row, column, style })} and ${saw}.`;
}

export function screenShortfall(wanted: readonly ScreenText[], video: VideoState): Shortfall | undefined {
  const [text] = wanted.flatMap((each) => lackingText(each, video) ?? []);
  return text === undefined ? undefined : { text, mark: text, pictures: { actual: video } };
}

/** Takes a name as a program would write it, such as `TOTAL` or `N$(2)`. */
function variableIn(written: string, ram: Uint8Array): string | undefined {
  const [, letters = '', kind = '', subscripts] = /^(\w\w?)\w*([$%]?)(?:\((.*)\))?$/.exec(written) ?? [];
  const isIt = ({ name }: { name: string }): boolean => name === letters + kind;
  const inspector = new Inspector(ram);
  if (!subscripts) return inspector.variables().find(isIt)?.value ?? (kind === '$' ? '' : '0');
  const array = inspector.arrays().find(isIt);
  const elements = Array.from({ length: array?.length ?? 0 }, (_, index) => array?.element(index));
  return elements.find((element) => element?.subscripts.join() === subscripts.replaceAll(' ', ''))?.value;
}

function linesOfFile(name: string, disk: Uint8Array | undefined): string[] | undefined {
  try {
    const bytes = disk ? readFile(disk, name).bytes : [];
    const text = Array.from(bytes, (byte) => String.fromCharCode(byte & 0x7f)).join('');
    return text.split(/[\r,]/).filter(Boolean);
  } catch (error) {
    if (error instanceof DosError) return undefined;
    throw error;
  }
}

function* faultsOf(
  { variables = {}, memory = {}, holds = {} }: Step,
  apple: AppleIIe,
  within?: number,
): Generator<string> {
  for (const [name, wanted] of Object.entries(variables)) {
    const value = variableIn(name, apple.ram);
    if (typeof wanted === 'number' ? isNear(Number(value), wanted, within) : value === wanted) continue;
    const saw = value === undefined ? 'there is no such element' : `it was ${quoted(value)}`;
    yield `I looked for ${name} to be ${quoted(String(wanted))}, and ${saw}.`;
  }
  for (const [address, wanted] of Object.entries(memory)) {
    const byte = apple.ram[Number(address) & 0xffff];
    if (byte !== wanted) yield `I looked for ${wanted} at address ${address} and saw ${byte}.`;
  }
  for (const [name, wanted] of Object.entries(holds)) {
    const lines = linesOfFile(name, apple.disk)?.join('\n');
    const saw = lines === undefined ? 'there is no such file' : `saw ${quoted(lines)}`;
    if (lines !== wanted.join('\n')) yield `I looked for ${quoted(wanted.join('\n'))} in the file ${name}, and ${saw}.`;
  }
}

export function machineShortfall(step: Step, apple: AppleIIe, within?: number): Shortfall | undefined {
  const [text] = faultsOf(step, apple, within);
  return text === undefined ? undefined : { text, mark: text };
}
