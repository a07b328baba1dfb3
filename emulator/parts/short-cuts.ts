import { takeShortCuts } from '../applesoft/short-cuts/loop.ts';
import type { Part } from './part.ts';

export const part: Part = (basic) => {
  basic.shortCuts = takeShortCuts;
};
