/** The addressing modes. The processor's loop switches on a mode's place in this list. */
export const MODES = [
  'implied',
  'immediate',
  'zeroPage',
  'zeroPageX',
  'zeroPageY',
  'absolute',
  'absoluteX',
  'absoluteY',
  'indirectX',
  'indirectY',
  'indirect',
  'relative',
  'indirectZeroPage',
  'indirectAbsoluteX',
] as const;

export type Mode = (typeof MODES)[number];

/** The bytes that follow the opcode. */
export const OPERAND_LENGTHS = Object.fromEntries(
  MODES.map((mode) => [mode, mode === 'implied' ? 0 : /absolute|^indirect$/i.test(mode) ? 2 : 1]),
) as Readonly<Record<Mode, number>>;

export interface Instruction {
  readonly mnemonic: string;
  readonly mode: Mode;
  /** Before the extra cycles for a taken branch or a read across a page boundary. */
  readonly cycles: number;
}

/** For each mode, the opcode's distance from the first of its family, and its cycles. */
type Family = Partial<Record<Mode, readonly [offset: number, cycles: number]>>;

const ARITHMETIC: Family = {
  indirectX: [0x00, 6],
  zeroPage: [0x04, 3],
  immediate: [0x08, 2],
  absolute: [0x0c, 4],
  indirectY: [0x10, 5],
  zeroPageX: [0x14, 4],
  absoluteY: [0x18, 4],
  absoluteX: [0x1c, 4],
};
const DIRECT: Family = { zeroPage: [0x04, 3], absolute: [0x0c, 4] };
const INDEX: Family = { ...DIRECT, immediate: [0x00, 2] };
const MODIFY: Family = { zeroPage: [0x04, 5], absolute: [0x0c, 6], zeroPageX: [0x14, 6], absoluteX: [0x1c, 7] };
const SHIFT: Family = { ...MODIFY, implied: [0x08, 2] };
const STORE: Family = { ...DIRECT, zeroPageX: [0x14, 4] };

const ARITHMETIC_OPCODES = { ORA: 0x01, AND: 0x21, EOR: 0x41, ADC: 0x61, LDA: 0xa1, CMP: 0xc1, SBC: 0xe1 };
const SHIFT_OPCODES = { ASL: 0x02, ROL: 0x22, LSR: 0x42, ROR: 0x62 };

type Families = readonly (readonly [Family, Record<string, number>])[];

const FAMILIES: Families = [
  [ARITHMETIC, ARITHMETIC_OPCODES],
  [{ ...STORE, indirectX: [0, 6], indirectY: [0x10, 6], absoluteY: [0x18, 5], absoluteX: [0x1c, 5] }, { STA: 0x81 }],
  [{ ...DIRECT, zeroPageY: [0x14, 4] }, { STX: 0x82 }],
  [STORE, { STY: 0x80 }],
  [{ ...INDEX, zeroPageY: [0x14, 4], absoluteY: [0x1c, 4] }, { LDX: 0xa2 }],
  [{ ...INDEX, zeroPageX: [0x14, 4], absoluteX: [0x1c, 4] }, { LDY: 0xa0 }],
  [INDEX, { CPY: 0xc0, CPX: 0xe0 }],
  [DIRECT, { BIT: 0x20 }],
  [SHIFT, SHIFT_OPCODES],
  [MODIFY, { DEC: 0xc2, INC: 0xe2 }],
  [{ relative: [0, 2] }, { BPL: 0x10, BMI: 0x30, BVC: 0x50, BVS: 0x70, BCC: 0x90, BCS: 0xb0, BNE: 0xd0, BEQ: 0xf0 }],
  [{ absolute: [0, 3], indirect: [0x20, 5] }, { JMP: 0x4c }],
  [{ absolute: [0, 6] }, { JSR: 0x20 }],
  [{ implied: [0, 2] }, { CLC: 0x18, SEC: 0x38, CLI: 0x58, SEI: 0x78, CLV: 0xb8, CLD: 0xd8, SED: 0xf8, NOP: 0xea }],
  [{ implied: [0, 2] }, { TAX: 0xaa, TXA: 0x8a, TAY: 0xa8, TYA: 0x98, TSX: 0xba, TXS: 0x9a }],
  [{ implied: [0, 2] }, { INX: 0xe8, DEX: 0xca, INY: 0xc8, DEY: 0x88 }],
  [{ implied: [0, 3] }, { PHP: 0x08, PHA: 0x48 }],
  [{ implied: [0, 4] }, { PLP: 0x28, PLA: 0x68 }],
  [{ implied: [0, 6] }, { RTI: 0x40, RTS: 0x60 }],
  [{ implied: [0, 7] }, { BRK: 0x00 }],
];

/** What the 65C02 adds, and then what it does in another number of cycles. */
const CMOS_FAMILIES: Families = [
  [{ indirectZeroPage: [0x11, 5] }, { ...ARITHMETIC_OPCODES, STA: 0x81 }],
  [{ immediate: [0x69, 2], zeroPageX: [0x14, 4], absoluteX: [0x1c, 4] }, { BIT: 0x20 }],
  [{ zeroPage: [0x04, 3], zeroPageX: [0x14, 4], absolute: [0x3c, 4], absoluteX: [0x3e, 5] }, { STZ: 0x60 }],
  [
    { zeroPage: [0x04, 5], absolute: [0x0c, 6] },
    { TSB: 0x00, TRB: 0x10 },
  ],
  [{ implied: [0, 2] }, { INC: 0x1a, DEC: 0x3a }],
  [{ implied: [0, 3] }, { PHY: 0x5a, PHX: 0xda }],
  [{ implied: [0, 4] }, { PLY: 0x7a, PLX: 0xfa }],
  [{ relative: [0, 3] }, { BRA: 0x80 }],
  [{ indirect: [0x20, 6], indirectAbsoluteX: [0x30, 6] }, { JMP: 0x4c }],
  [{ absoluteX: [0x1c, 6] }, SHIFT_OPCODES],
];

function tabulate(families: Families): (Instruction | undefined)[] {
  const table = new Array<Instruction | undefined>(256).fill(undefined);
  for (const [family, members] of families) {
    for (const [mnemonic, first] of Object.entries(members)) {
      for (const mode of MODES) {
        const form = family[mode];
        if (form) table[first + form[0]] = { mnemonic, mode, cycles: form[1] };
      }
    }
  }
  return table;
}

/** The 151 documented instructions, by opcode. */
export const INSTRUCTIONS: readonly (Instruction | undefined)[] = tabulate(FAMILIES);

/** The 65C02's 178. Apple's chip lacks Rockwell's bit instructions. */
export const CMOS_INSTRUCTIONS: readonly (Instruction | undefined)[] = tabulate([...FAMILIES, ...CMOS_FAMILIES]);
