import { expect, test } from 'vitest';
import { readBook } from '../../components/site/book/book.ts';
import { AppleIIe, explainError, Session } from '../../emulator/index.ts';

const { pages } = readBook();
const places = pages.flatMap(({ url, headings, errors }) => [
  ...headings.map(({ anchor }) => `${url}#${anchor}`),
  ...errors.map((error) => error.url),
]);
const failing = pages
  .filter(({ file }) => /e-error-messages|dos-commands/.test(file))
  .flatMap(({ listings }) => listings)
  .filter(({ options }) => options.error.length > 0);

test('every error that the manual provokes is explained by its cause, with a link that leads somewhere', () => {
  const explanations = failing.flatMap(({ source, options: { dos, setup } }) => {
    const apple = new AppleIIe({ dos: dos === 'prodos' ? dos : true });
    const found = [];
    apple.onError = (report) => found.push(explainError(apple, report));
    new Session(apple, { source, setup }).run(30_000_000);
    expect(found, source).not.toEqual([]);
    return found;
  });
  expect(explanations.length).toBeGreaterThan(30);
  expect(explanations.filter(({ message }) => /could not carry out|refused/.test(message))).toEqual([]);
  expect(explanations.filter(({ url }) => !places.includes(url))).toEqual([]);
});
