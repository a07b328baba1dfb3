// Runs one BASIC expression over a table of operands, and reads back all 40 bits of each result.
import { readAccumulator, writeAccumulator } from '../../emulator/applesoft/numbers/index.ts';
import type { AppleIIe } from '../../emulator/index.ts';

const FAC = 0x9d;
const ROUNDING_BYTE = 0xac;
const USR_JUMP = 0x0a;
const POINTER = 0x06;
const READY = 0x3c0;
const ROUTINE = 0x300;
const TABLE = 0x1000;
const SLOT_SIZE = 8;
export const MOST_ROWS = 1400;

/** USR's routine: swaps the accumulator with the table's next slot. So it both fetches operands and keeps results. */
// biome-ignore format: one instruction to a line
const SWAP = [
  0xa0, 6,              //       LDY #6
  0xa2, ROUNDING_BYTE,  //       LDX #ROUNDING_BYTE
  0xb5, 0,              // swap: LDA 0,X
  0x48,                 //       PHA
  0xb1, POINTER,        //       LDA (POINTER),Y
  0x95, 0,              //       STA 0,X
  0x68,                 //       PLA
  0x91, POINTER,        //       STA (POINTER),Y
  0x98,                 //       TYA
  0x18,                 //       CLC
  0x69, FAC - 1,        //       ADC #FAC-1
  0xaa,                 //       TAX
  0x88,                 //       DEY
  0x10, 0xee,           //       BPL swap
  0xa5, POINTER,        //       LDA POINTER
  0x69, SLOT_SIZE,      //       ADC #SLOT_SIZE
  0x85, POINTER,        //       STA POINTER
  0x90, 2,              //       BCC done
  0xe6, POINTER + 1,    //       INC POINTER+1
  0x60,                 // done: RTS
];

const scratch = new Uint8Array(256);

function toSlot(x: number): number[] {
  writeAccumulator(scratch, FAC, x);
  return [...scratch.subarray(FAC, FAC + 6), scratch[ROUNDING_BYTE], 0];
}

function fromSlot(ram: Uint8Array, at: number): number {
  scratch.set(ram.subarray(at, at + 6), FAC);
  scratch[ROUNDING_BYTE] = ram[at + 6];
  return readAccumulator(scratch, FAC);
}

/** Each `#` in the expression takes a row's next operand. An error's result is its code plus a half. */
export function evaluate(Machine: typeof AppleIIe, expression: string, rows: number[][]): number[] {
  const apple = new Machine({ dos: false });
  const program = [
    `10 WAIT ${READY},1: ONERR GOTO 30`,
    `20 ON USR(${expression.replaceAll('#', 'USR(Z)')}) GOTO 40: GOTO 20`,
    '30 ON USR(PEEK(222) + .5) GOTO 40: RESUME',
    '40 END',
    'RUN',
  ];
  for (const character of `${program.join('\r')}\r`) {
    apple.press(character.charCodeAt(0));
    apple.run(1e5);
  }

  // A row's last slot takes the result, and gives back 1 when it is time to stop.
  const slots = rows.flatMap((row, index) => [...row, index === rows.length - 1 ? 1 : 0]);
  apple.ram.set(slots.flatMap(toSlot), TABLE);
  apple.ram.set(SWAP, ROUTINE);
  apple.ram.set([0x4c, ROUTINE & 255, ROUTINE >> 8], USR_JUMP);
  apple.ram.set([TABLE & 255, TABLE >> 8], POINTER);
  apple.ram[READY] = 1;
  apple.run(1e6 * rows.length);
  if (!apple.waiting) throw new Error(`${expression} never finished`);

  const { ram } = apple;
  return rows.map((row, index) => fromSlot(ram, TABLE + SLOT_SIZE * (index * (row.length + 1) + row.length)));
}
