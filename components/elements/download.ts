const URL_LIFETIME_MS = 60_000;

/** The browser itself replaces what a file name cannot hold. */
export function download(name: string, contents: Blob | Uint8Array | string, type = 'application/octet-stream'): void {
  const href = URL.createObjectURL(new Blob([contents as BlobPart], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME_MS);
}
