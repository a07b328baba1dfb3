import { INSTRUCTIONS } from './instructions.ts';

/** An undocumented opcode, to mark a firmware entry that lives in RAM. */
export const TRAP_OPCODE = 0x02;
export const RESET_VECTOR = 0xfffc;
export const BREAK_VECTOR = 0xfffe;

/** The documented bytes, which programs read to tell one machine or card from another. */
const KNOWN_BYTES: readonly (readonly [address: number, ...bytes: number[]])[] = [
  [0xc305, 0x38], // The 80-column card's signature.
  [0xc307, 0x18],
  [0xc30b, 0x01, 0x88],
  [0xe000, 0x4c], // Applesoft, not Integer BASIC.
  [0xfb1e, 0xad], // Not an Apple III.
  [0xfbb3, 0x06], // A IIe,
  [0xfbc0, 0xea], // unenhanced.
  [0xfe1f, 0x60], // Not a IIGS.
  [0xff58, 0x60], // The RTS that cards use to find their slot or set the overflow flag.
  [0xfffa, 0xfb, 0x03, 0x62, 0xfa, 0x40, 0xfa], // The NMI, Reset and IRQ vectors.
];

function buildRom(): Uint8Array {
  const undocumented = INSTRUCTIONS.flatMap((instruction, opcode) => (instruction ? [] : [opcode]));
  // Programs read the ROM for noise, so it varies. A copy of it in the language card still traps.
  let noise = 1;
  const rom = new Uint8Array(0x4000);
  for (let at = 0; at < rom.length; at++) {
    noise = (noise * 48271) % 0x7fffffff;
    rom[at] = undocumented[(noise | 0) % undocumented.length];
  }
  for (const [address, ...bytes] of KNOWN_BYTES) rom.set(bytes, address - 0xc000);
  return rom;
}

/** What $C000-$FFFF reads as. It holds no code: the firmware is TypeScript. */
export const ROM = buildRom();
