import { Dice } from '../dice.ts';
import { deepStack, errorHandlers, structured, tangled } from './control.ts';
import { diskCommands, textFiles } from './disk.ts';
import { auxiliaryPage, enhanced, inLowerCase, newMonitor, processor, wideScreen, wideTyping } from './enhanced.ts';
import { arrays, expressions, functions, input, strings } from './language.ts';
import type { Family } from './layout.ts';
import { prodosCommands, prodosGarbage, prodosTextFiles } from './prodos.ts';
import { eightyColumns, highResolution, lowResolution, printing, shapes, windows } from './screens.ts';
import { memory, monitor } from './system.ts';
import { editing, jumbles, withMistakes } from './typing.ts';

const LANGUAGE = { expressions, strings, arrays, functions, input, structured, tangled, errorHandlers, deepStack };
const SCREENS = { printing, windows, eightyColumns, lowResolution, highResolution, shapes };

export const FAMILIES: Record<string, Family> = {
  ...LANGUAGE,
  ...SCREENS,
  editing,
  jumbles,
  memory,
  monitor,
  diskCommands,
  textFiles,
  prodosCommands,
  prodosTextFiles,
  prodosGarbage,
  prodosLanguage: (dice) => [
    '@prodos',
    ...dice.pick([...Object.values(LANGUAGE), ...Object.values(SCREENS), editing])(dice),
  ],
  prodosMistakes: (dice) => withMistakes(dice, prodosCommands),
  auxiliaryPage,
  enhancedLanguage: enhanced(...Object.values(LANGUAGE).map(inLowerCase)),
  enhancedScreens: enhanced(...Object.values(SCREENS)),
  enhancedEditing: enhanced(inLowerCase(editing), wideTyping),
  enhancedColumns: enhanced(wideScreen),
  enhancedAuxiliaryPage: enhanced(auxiliaryPage),
  enhancedMonitor: enhanced(inLowerCase(monitor), newMonitor),
  enhancedProcessor: enhanced(processor),
  enhancedDisk: enhanced(diskCommands, textFiles),
  languageMistakes: (dice) => withMistakes(dice, dice.pick(Object.values(LANGUAGE))),
  otherMistakes: (dice) => withMistakes(dice, dice.pick([printing, lowResolution, highResolution, diskCommands])),
};

/** The case with a given number in a family. A tenth of those that need no DOS run under it all the same. */
export function generate(family: string, seed: number): string[] {
  const dice = new Dice(seed);
  const lines = FAMILIES[family](dice);
  return !lines.some((line) => /^@(pro)?dos$/.test(line)) && dice.chance(10) ? ['@dos', ...lines] : lines;
}
