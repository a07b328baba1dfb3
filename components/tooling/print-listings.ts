import { pageFiles, readPage } from '../site/book/read-pages.ts';
import { exerciseCasesOf } from './exercise-cases.ts';
import { casesOf } from './listings.ts';

const wanted = process.argv.slice(2);
const files = pageFiles().filter(
  (file) => wanted.length === 0 || wanted.some((part) => `content/${file}`.includes(part)),
);

if (files.length === 0) {
  console.error(`No page's path contains ${wanted.join(' or ')}.`);
  process.exitCode = 1;
}
for (const page of files.map(readPage))
  for (const text of [...casesOf(page), ...exerciseCasesOf(page)]) console.log(text);
