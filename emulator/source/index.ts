export { type Edit, type Finding, type Fix, type LintOptions, lint } from './lint/index.ts';
export { type Listing, type ListingLine, SourceError, type SourceNote } from './listing.ts';
export type { SourceFile } from './open-file.ts';
export { readFile, readSavedProgram } from './read-file.ts';
export { readText } from './read-text.ts';
export { type Numbering, renumber } from './renumber.ts';
export { writeList, writeText, writeTokenized } from './write.ts';
