import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { KEYWORDS } from '../../emulator/applesoft/keywords.ts';
import { upperCase } from '../../emulator/source/as-typed.ts';
import { contextAtEnd } from '../../emulator/source/recognize.ts';
import { byLikelihood } from '../../emulator/words/likelihood.ts';
import { BEFORE_ADDRESS, helpCard, suits } from './help.ts';
import type { Reference } from './reference.ts';

/** One letter is far more often a variable than the start of a keyword. */
const LETTERS_TO_OFFER = 2;
const COLUMNS_LOOKED_AT = 500;

async function addressesAfter(reference: Reference, keyword: string, typed: string): Promise<Completion[]> {
  const { addresses } = await reference.entries;
  return addresses
    .filter((address) => suits(address, keyword) && String(address.value).startsWith(typed))
    .map((address) => ({
      label: String(address.value),
      detail: address.name,
      info: () => helpCard(reference, address),
    }));
}

async function keywordsStarting(reference: Reference, typed: string): Promise<Completion[]> {
  const { keywords } = await reference.entries;
  return KEYWORDS.filter((keyword) => /^[A-Z]/.test(keyword) && keyword.startsWith(typed))
    .sort(byLikelihood)
    .map((label) => {
      const entry = keywords[label];
      return { label, info: entry && (() => helpCard(reference, entry)) };
    });
}

async function complete(
  reference: Reference,
  { state, pos, explicit }: CompletionContext,
): Promise<CompletionResult | null> {
  const before = upperCase(state.sliceDoc(Math.max(state.doc.lineAt(pos).from, pos - COLUMNS_LOOKED_AT), pos));
  if (contextAtEnd(before) !== 'code') return null;
  const [number] = /-?\d*$/.exec(before) ?? [''];
  const [word] = /[A-Z]*$/.exec(before) ?? [''];
  const keyword = word ? undefined : BEFORE_ADDRESS.exec(before.slice(0, before.length - number.length))?.[1];
  if (!keyword && !explicit && word.length < LETTERS_TO_OFFER) return null;
  const typed = keyword ? number : word;
  const options = await (keyword ? addressesAfter(reference, keyword, typed) : keywordsStarting(reference, typed));
  const isComplete = !explicit && options.length === 1 && options[0].label === typed;
  return isComplete ? null : { from: pos - typed.length, options, filter: false };
}

/** Nothing is chosen until an arrow key chooses it, so that Enter after a name still starts a new line. */
export function completion(reference: Reference): Extension {
  return autocompletion({ override: [(context) => complete(reference, context)], selectOnOpen: false, icons: false });
}
