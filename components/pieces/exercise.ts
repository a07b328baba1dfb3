// The piece that sets exercises.
export { ApplesoftExercise } from '../elements/applesoft-exercise.ts';
export { CONTRACT } from './contract.ts';
