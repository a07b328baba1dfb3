import { INSTRUCTIONS } from './instructions.ts';
import type { Model } from './model.ts';

export const ROM_ADDRESS = 0xc000;
export const ROM_SIZE = 0x4000;
/** An undocumented opcode, to mark a firmware entry that lives in RAM. */
export const TRAP_OPCODE = 0x02;
export const RESET_VECTOR = 0xfffc;
export const BREAK_VECTOR = 0xfffe;

type Bytes = readonly (readonly [address: number, ...bytes: number[]])[];

/** The documented bytes, which programs read to tell one machine or card from another. */
const KNOWN_BYTES: Bytes = [
  [0xc305, 0x38], // The 80-column card's signature.
  [0xc307, 0x18],
  [0xc30b, 0x01, 0x88],
  [0xe000, 0x4c, 0x28, 0xf1, 0x4c, 0x3c, 0xd4], // Applesoft, not Integer BASIC, and where it starts cold and warm.
  [0xfb1e, 0xad], // Not an Apple III.
  [0xfbb3, 0x06], // A IIe.
  [0xfe1f, 0x60], // Not a IIGS.
  [0xff58, 0x60], // The RTS that cards use to find their slot or set the overflow flag.
  [0xfffa, 0xfb, 0x03, 0x62, 0xfa], // The NMI and Reset vectors.
];

/** The bytes that name the version, and the vector for interrupts. */
const MODEL_BYTES: Readonly<Record<Model, Bytes>> = {
  original: [
    [0xfbbf, 0xc1, 0xea],
    [0xfd83, 0xff],
    [BREAK_VECTOR, 0x40, 0xfa],
  ],
  enhanced: [
    [0xfbbf, 0x00, 0xe0],
    [0xfd83, 0xea],
    [BREAK_VECTOR, 0xfa, 0xc3],
  ],
};

function buildNoise(): Uint8Array {
  const undocumented = INSTRUCTIONS.flatMap((instruction, opcode) => (instruction ? [] : [opcode]));
  // Programs read the ROM for noise, so it varies. A copy of it in the language card still traps.
  let noise = 1;
  const rom = new Uint8Array(ROM_SIZE);
  for (let at = 0; at < rom.length; at++) {
    noise = (noise * 48271) % 0x7fffffff;
    rom[at] = undocumented[(noise | 0) % undocumented.length];
  }
  return rom;
}

const NOISE = buildNoise();

/** What $C000-$FFFF reads as. It holds no code: the firmware is TypeScript. */
export function romOf(model: Model): Uint8Array {
  const rom = NOISE.slice();
  for (const [address, ...bytes] of [...KNOWN_BYTES, ...MODEL_BYTES[model]]) rom.set(bytes, address - ROM_ADDRESS);
  return rom;
}
