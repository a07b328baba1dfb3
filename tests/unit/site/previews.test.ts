import { expect, test } from 'vitest';
import { readSettings } from '../../../components/site/base-path.ts';
import { readBook } from '../../../components/site/book/book.ts';
import { drawCard, previewOf } from '../../../components/site/previews/previews.ts';
import { sitemapOf } from '../../../components/site/previews/sitemap.ts';

test.each([
  [{}, { base: '/' }],
  [{ BASE_PATH: 'a/b' }, { base: '/a/b/' }],
  [{ SITE_URL: 'https://host.example' }, { base: '/', site: 'https://host.example/' }],
  [{ SITE_URL: 'https://host.example/a' }, { base: '/a/', site: 'https://host.example/a/' }],
  [
    { SITE_URL: 'https://host.example/', BASE_PATH: '/a/' },
    { base: '/a/', site: 'https://host.example/a/' },
  ],
  [
    { SITE_URL: 'https://host.example/a/', BASE_PATH: 'a' },
    { base: '/a/', site: 'https://host.example/a/' },
  ],
])('the settings %j', (environment, settings) => {
  expect(readSettings(environment)).toEqual(settings);
});

test('settings that cannot be used say why', () => {
  expect(() => readSettings({ SITE_URL: 'host.example' })).toThrow('such as https://');
  expect(() => readSettings({ SITE_URL: 'https://host.example/a', BASE_PATH: 'b' })).toThrow('BASE_PATH is /b/');
});

test('the sitemap has every page of the book, and the playground', () => {
  const listed = sitemapOf('https://host.example/a&b/').match(/(?<=<loc>).*(?=<\/loc>)/g);
  const urls = [...readBook().pages.map(({ url }) => url), 'playground/'];
  expect(listed).toEqual(urls.map((url) => `https://host.example/a&amp;b/${url}`));
});

test('a preview is the page’s own drawing, or else a card with its title', () => {
  expect(previewOf('6-graphics/6-1-low-resolution/')).toMatch(/^pictures\/\w+\.png$/);
  expect(previewOf('guide/glossary/')).toBe('previews/guide-glossary.png');
  expect(previewOf('play/')).toBe('previews/site.png');
  const cards = ['Loops', 'What’s "this" — é?'].map((title) => drawCard({ name: '', title }));
  expect(cards[0]).not.toEqual(cards[1]);
});
