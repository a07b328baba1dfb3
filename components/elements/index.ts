import { loadExercisesWhenUsed } from '../pieces/find-exercises.ts';

export { ApplesoftConsole } from './applesoft-console.ts';
export type { ApplesoftExercise, CheckResult } from './applesoft-exercise.ts';
export { ApplesoftListing } from './applesoft-listing.ts';
export type { ApplesoftEventMap, ApplesoftOutputDetail } from './host-types.ts';
export type { ApplesoftErrorDetail } from './machine-element.ts';

if (globalThis.document) loadExercisesWhenUsed();
