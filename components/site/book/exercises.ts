import { parse as parseYaml } from 'yaml';
import type { Exercise } from '../../../emulator/exercise/format.ts';
import { readExercise } from '../../../emulator/exercise/read-exercise.ts';
import { type Component, childrenOf } from './nodes.ts';

/** Each kind of exercise, and its label. */
export const EXERCISE_KINDS: Readonly<Record<string, string>> = {
  change: 'Change this',
  finish: 'Finish this',
  write: 'Write this',
  fix: 'Fix the bug',
  match: 'Match the picture',
  predict: 'Predict the output',
};

export const parseExercise = (yaml: string): Exercise => readExercise(parseYaml(yaml));

export function exerciseIn(node: Component, kind: string): Exercise {
  if (!Object.hasOwn(EXERCISE_KINDS, kind)) {
    throw new Error(`"${kind}" is not a kind of exercise; these are: ${Object.keys(EXERCISE_KINDS).join(', ')}`);
  }
  const fence = childrenOf(node).find((child) => child.type === 'code' && child.lang === 'exercise');
  if (fence?.type !== 'code') throw new Error('<Exercise> needs an exercise fence');
  return parseExercise(fence.value);
}
