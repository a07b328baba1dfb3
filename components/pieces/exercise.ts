// The piece that sets and judges exercises. It has an emulator of its own, so that no plain listing pays for the judge.
export { ApplesoftExercise } from '../elements/applesoft-exercise.ts';
export { CONTRACT } from './contract.ts';
