export { AppleIIe, type AppleIIeOptions } from './apple-iie.ts';
export type { StatementPosition } from './applesoft/debugger.ts';
export { KEYWORDS, type Keyword } from './applesoft/keywords.ts';
export { listTokens } from './applesoft/listing.ts';
export type { ProgramLine } from './applesoft/program.ts';
export { tokenize } from './applesoft/tokenizer.ts';
export {
  type Catalog,
  type CatalogFile,
  catalogOf,
  type Disk,
  DiskError,
  findFile,
  openDisk,
  type PackedDisk,
  packDisk,
  readDiskFile,
} from './disks/index.ts';
export { ENTRY_POINTS, type EntryPointInfo } from './entry-points.ts';
export { type Explanation, explainError, type StatementPlace } from './explain/index.ts';
export type { ErrorReport } from './firmware/machine.ts';
export { Session, type SessionOptions } from './session/index.ts';
export * from './source/index.ts';
export { type Display, renderFrame, SCREEN_HEIGHT, SCREEN_WIDTH, screenLines } from './video/index.ts';
