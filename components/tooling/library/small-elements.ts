import type { Plugin } from 'vite';
import { compactStyles } from './compact-styles.ts';
import { compress } from './compress.ts';
import { packedFont } from './packed-font.ts';
import { privateNames } from './private-names.ts';

/** The chunk that holds Lit and all else that a run needs, bar the worker. It compresses better than its parts would. */
export const ELEMENTS_CHUNK = {
  name: 'elements',
  test: /elements[/\\](index|terminal[/\\]applesoft-terminal|listing[/\\]highlight)\.ts$/,
};
/** Lit's members that only Lit uses. */
const LITS_OWN_NAMES =
  /^(_\$[A-Z].*|enableUpdating|(schedule|perform)Update|isUpdatePending|createProperty|getProperty(Options|Descriptor)|(element|finalize)Styles|renderOptions|getUpdateComplete)$/;

const compressedElements: Plugin = {
  name: 'compressed-elements',
  renderChunk: (code, { name }) =>
    name === ELEMENTS_CHUNK.name ? compress(code, { properties: { regex: LITS_OWN_NAMES } }) : undefined,
};

/** What keeps the embed script within its weight. */
export const smallElements = [compactStyles, packedFont, privateNames, compressedElements];
