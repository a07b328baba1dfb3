/** The soft switches, as they stand after Reset. */
export function initialSwitches() {
  return {
    text: true,
    mixed: false,
    page2: false,
    hires: false,
    columns80: false,
    altCharset: false,
    /** 80STORE: `page2` selects the auxiliary half of page 1 instead of showing page 2. */
    store80: false,
    readAux: false,
    writeAux: false,
    /** ALTZP: the zero page, the stack and the language card are the auxiliary ones. */
    auxZeroPage: false,
    /** INTCXROM: the built-in ROM hides the slots' own. */
    internalRom: false,
    /** SLOTC3ROM: slot 3, which is empty, hides the 80-column firmware. */
    slot3Rom: false,
    cardBank2: true,
    readCard: false,
    writeCard: true,
    /** The language card takes two reads in a row to become writable; this remembers the first. */
    cardWriteArmed: false,
  };
}

export type Switches = ReturnType<typeof initialSwitches>;
export type SwitchName = keyof Switches;

/** Written in off and on pairs from $C000. */
export const WRITTEN_SWITCHES: readonly SwitchName[] = [
  'store80',
  'readAux',
  'writeAux',
  'internalRom',
  'auxZeroPage',
  'slot3Rom',
  'columns80',
  'altCharset',
];

/** Read or written in off and on pairs from $C050. */
export const DISPLAY_SWITCHES: readonly SwitchName[] = ['text', 'mixed', 'page2', 'hires'];

/** The switch that each status address reports in its top bit. */
export const STATUS_SWITCHES: Readonly<Record<number, SwitchName>> = Object.fromEntries([
  [0xc011, 'cardBank2'],
  [0xc012, 'readCard'],
  [0xc013, 'readAux'],
  [0xc014, 'writeAux'],
  [0xc015, 'internalRom'],
  [0xc016, 'auxZeroPage'],
  [0xc017, 'slot3Rom'],
  [0xc018, 'store80'],
  [0xc01a, 'text'],
  [0xc01b, 'mixed'],
  [0xc01c, 'page2'],
  [0xc01d, 'hires'],
  [0xc01e, 'altCharset'],
  [0xc01f, 'columns80'],
]);
