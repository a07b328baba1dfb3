import { describe, expect, test } from 'vitest';
import { pageFiles, readPage } from '../../components/site/book/read-pages.ts';
import { judge } from '../../emulator/exercise/index.ts';
import { parrotsOf } from './parrots.ts';

const squeezed = (text) => text.replace(/\s+/g, '');

for (const { file, exercises, headings } of pageFiles()
  .map(readPage)
  .filter((page) => page.exercises.length > 0)) {
  describe(`content/${file}`, () => {
    for (const { id, kind, exercise } of exercises) {
      const { starter, solution, others, mistakes, hints, program, fixed } = exercise;
      const verdictOn = (answer) => {
        const { passed, message } = judge(exercise, answer);
        if (process.env.VERDICTS) console.log(`${id}: ${message}`);
        return passed ? 'passes' : message;
      };

      test(`exercise ${id} is complete`, () => {
        expect(
          headings.map(({ anchor }) => anchor),
          'the anchors of headings',
        ).not.toContain(id);
        expect(hints.length, 'hints').toBeGreaterThan(0);
        expect(mistakes.length, 'mistakes').toBeGreaterThan(0);
        expect(program !== undefined, 'has a program to predict').toBe(kind === 'predict');
        const different = others.filter((other) =>
          program ? other !== solution : squeezed(other) !== squeezed(solution),
        );
        expect(different.length, 'others that differ from the solution').toBeGreaterThan(0);
      });

      test(`exercise ${id} passes right answers`, () => {
        for (const answer of [solution, ...others]) expect(verdictOn(answer), answer).toBe('passes');
      });

      test(`exercise ${id} fails its starter, and names each usual mistake`, () => {
        expect(verdictOn(starter), 'the starter').not.toBe('passes');
        for (const { answer, message } of mistakes) expect(verdictOn(answer), answer).toContain(message);
      });

      if (program !== undefined || fixed) continue;
      test(`exercise ${id} is not fooled by printing the expected output`, () => {
        for (const parrot of parrotsOf(exercise)) expect(judge(exercise, parrot).passed, parrot).toBe(false);
      });
    }
  });
}
