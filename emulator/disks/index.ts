// Disk images as people have them. Code that only mounts one imports `open.ts`, which needs no ProDOS code.
export { type Disk, DiskError, type DiskImage, type DiskSystem, LARGEST_DISK_FILE } from './disk.ts';
export { type Catalog, type CatalogFile, catalogOf, findFile, readDiskFile } from './files.ts';
export { findDisk, openDisk } from './open.ts';
export { type PackedDisk, PLAIN_EXTENSIONS, packDisk } from './pack.ts';
