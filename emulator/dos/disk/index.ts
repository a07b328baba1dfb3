// Pure functions on DOS-order images of 35 tracks or more. Nothing here needs a machine.
export { DosError, type DosErrorName } from '../errors.ts';
export { blankDisk } from './blank.ts';
export { checkDisk } from './check.ts';
export {
  type CatalogEntry,
  type DiskFile,
  deleteFile,
  freeSectors,
  isFileName,
  type NewFile,
  readCatalog,
  readFile,
  writeFile,
} from './files.ts';
export { DISK_SIZE, isDiskSize } from './layout.ts';
export { type Merge, mergeDisks } from './merge.ts';
