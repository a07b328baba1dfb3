import { expect, test } from 'vitest';
import { codeForKey } from '../../../components/elements/terminal/key-codes.ts';

test.each([
  ['Control-C', { key: 'c', ctrlKey: true }, 3],
  ['Control-C on a Russian layout', { key: 'с', code: 'KeyC', ctrlKey: true }, 3],
  ['Control-X on a Dvorak layout', { key: 'x', code: 'KeyB', ctrlKey: true }, 24],
  ['Control-@', { key: '@', ctrlKey: true }, 0],
  ['AltGr-Q on a German layout', { key: '@', code: 'KeyQ', ctrlKey: true, altKey: true }, 64],
  ['a letter with an Apple key held', { key: 'a', altKey: true }, 97],
  ['Delete', { key: 'Delete' }, 127],
  ['Control-V, which pastes', { key: 'v', ctrlKey: true }, undefined],
  ['Control-Shift-V, which pastes too', { key: 'V', ctrlKey: true }, undefined],
  ['Control-plus, which zooms', { key: '+', ctrlKey: true }, undefined],
  ['Command-C', { key: 'c', metaKey: true }, undefined],
  ['Tab', { key: 'Tab' }, undefined],
  ['a dead key', { key: 'Dead' }, undefined],
])('%s', (_, press, code) => {
  expect(codeForKey({ code: '', ctrlKey: false, altKey: false, metaKey: false, ...press })).toBe(code);
});
