// These stand alone, so that a page can bound a download without loading the code that reads it.
export const LARGEST_SOURCE = 1024 * 1024;

/** A 32 MB volume, and room for what a container adds. */
export const LARGEST_DISK_FILE = 33 * 1024 * 1024;
