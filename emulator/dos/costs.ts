/** Cycles for each piece of DOS's work, fitted to the cases in tests/conformance/found/timing-dos.cases. */
export const DOS_COST = {
  outputHook: 260,
  inputHook: 290,
  lineStart: 24,
  shown: 17,
  commandTried: 393,
  parse: 396,
  name: 236,
  character: 68,
  digit: 137,
  /** Each call on the file manager copies the file's work area in and out, even for one byte. */
  fileManager: 1996,
  open: 4820,
  close: 2700,
  closeAll: 87,
  create: 5553,
  /** BLOAD opens its file twice. */
  reopen: 6022,
  entryChanged: 373,
  lookUp: 673,
  seek: 2301,
  format: 38138,
  readByte: 272,
  writeByte: 249,
  catalog: 3050,
  catalogLine: 338,
  catalogSector: 194,
  entryPassed: 69,
  letterMatched: 22,
  dataSector: 589,
  /** Going on to a file's next list of sectors. */
  list: 344,
  /** Taking a sector, and filling its buffer with zeros. */
  newSector: 3211,
  sectorVerified: 392,
  listDeleted: 4063,
  sectorDeleted: 693,
};
