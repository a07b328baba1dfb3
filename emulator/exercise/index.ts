export { type Exercise, finish, type Pictures, type Verdict, type Work } from './format.ts';
export { judge, judging, wantedPicture } from './judge.ts';
export { readExercise } from './read-exercise.ts';
export { ExerciseError } from './shapes.ts';
