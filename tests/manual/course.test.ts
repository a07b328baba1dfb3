import { expect, test } from 'vitest';
import { highlightLine } from '../../components/grammar/highlight.ts';
import { readBook } from '../../components/site/book/book.ts';
import { lint } from '../../emulator/index.ts';

const lessons = readBook().pages.filter(({ lesson }) => lesson);

const keywordsIn = (source) =>
  source
    .split('\n')
    .flatMap(highlightLine)
    .flatMap(({ keyword }) => (keyword && /^[A-Z]/.test(keyword) ? [keyword] : []));

/** Words that are taught with the statement that they are part of, or that a lesson says to take on trust. */
const TAUGHT_IN_PASSING = ['THEN', 'TO', 'STEP', 'AT', 'CALL'];

test('the lessons are numbered in reading order', () => {
  expect(lessons.map(({ lesson }) => Number(lesson))).toEqual(lessons.map((_, index) => index + 1));
});

test('no solution needs a keyword before a lesson has introduced it', () => {
  const taught = new Set(TAUGHT_IN_PASSING);
  for (const { file, references, exercises } of lessons) {
    for (const { kind, target } of references) if (kind === 'K') taught.add(target);
    for (const { id, exercise } of exercises) {
      const given = keywordsIn(exercise.starter);
      const needed = keywordsIn(exercise.program ?? exercise.solution).filter((word) => !given.includes(word));
      expect(
        needed.filter((word) => !taught.has(word)),
        `${file}: ${id}`,
      ).toEqual([]);
    }
  }
});

test('lint finds nothing in a solution', () => {
  const programs = lessons.flatMap(({ exercises }) =>
    exercises.map(({ exercise }) => exercise.program ?? exercise.solution),
  );
  expect(programs.flatMap((program) => lint(program))).toEqual([]);
});
