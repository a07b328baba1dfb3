// Families for what the enhanced IIe does differently, and for the auxiliary bank on either model.
import { CMOS_INSTRUCTIONS, OPERAND_LENGTHS } from '../../../emulator/hardware/instructions.ts';
import type { Dice } from '../dice.ts';
import { exercise, type Family } from './layout.ts';
import { print, screenControl } from './statements.ts';

const CONTROL_CODES = [5, 6, 7, 8, 10, 11, 12, 14, 15, 17, 18, 18, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31];
const hex = (value: number) => value.toString(16).toUpperCase();

export function enhanced(...families: Family[]): Family {
  return (dice) => ['@enhanced', ...dice.pick(families)(dice)];
}

export function inLowerCase(family: Family): Family {
  return (dice) => family(dice).map((line) => (/^@|\{/.test(line) || dice.chance(30) ? line : line.toLowerCase()));
}

function wideWindow(dice: Dice): string {
  const [left, top] = [dice.below(20), dice.below(10)];
  return `POKE 33,${dice.between(5, 20)}: POKE 32,${left}: POKE 34,${top}: POKE 35,${dice.between(top + 2, 24)}: HOME`;
}

export function wideScreen(dice: Dice): string[] {
  const statement = () =>
    dice.weighted(
      [8, () => print(dice)],
      [4, () => screenControl(dice)],
      [5, () => `PRINT CHR$(${dice.pick(CONTROL_CODES)})"@Az_";`],
      [2, () => `HTAB ${dice.between(1, 90)}: PRINT ${dice.pick(['"H";', ',"H"', 'TAB(70)"H"', 'POS(0);'])}`],
      [1, () => `POKE ${dice.pick([36, 1403])},${dice.below(40)}`],
      [1, () => 'PRINT PEEK(36)" "PEEK(37)" "PEEK(1403)'],
      [1, () => wideWindow(dice)],
      [
        1,
        () => dice.pick(['TEXT', 'GR', 'LIST', 'PR#3: PRINT', 'PR#0', 'IN#0', 'CALL -958', 'CALL -868', 'CALL -922']),
      ],
    );
  return ['PR#3', ...exercise(dice, [], statement)];
}

export function wideTyping(dice: Dice): string[] {
  const escapes = () =>
    `{ESC}${dice.several(0, 4, () => dice.pick('IIJKMi')).join('')}${dice.pick([...'ABCDEF@ 48R', '{^D}', '{^E}'])}`;
  const key = () =>
    dice.chance(25)
      ? escapes()
      : dice.pick(['{LEFT}', '{RIGHT}', '{RIGHT}', '{^X}', '{UP}', '{DOWN}', '{^L}', '{^Y}', ...'Aa1?']);
  const line = () =>
    `${dice.pick(['PRINT "', '10 REM', 'INVERSE: REM', 'NORMAL: REM'])}${dice.several(1, 8, key).join('')}`;
  return ['PR#3', ...dice.several(2, 6, line), 'LIST'];
}

/** Any run of instructions that neither jumps nor unbalances the stack, working on $06-$09 and $380-$38F. */
export function processor(dice: Dice): string[] {
  const opcodes = CMOS_INSTRUCTIONS.flatMap((instruction, opcode) =>
    instruction &&
    !/^(J|RT|BRK|P|TXS|TSX|SEI|CLI)/.test(instruction.mnemonic) &&
    !/zeroPage[XY]|indirect[XY]|absoluteY/.test(instruction.mode)
      ? [opcode]
      : [],
  );
  const instruction = () => {
    const opcode = dice.pick(opcodes);
    const { mode } = CMOS_INSTRUCTIONS[opcode];
    if (mode === 'relative') return [opcode, 1, 0x1a];
    if (mode === 'immediate') return [opcode, dice.below(256)];
    if (mode === 'indirectZeroPage') return [opcode, 0xfa];
    const bytes = [opcode, ...(OPERAND_LENGTHS[mode] === 1 ? [dice.between(6, 9)] : [0x80 + dice.below(8), 3])];
    return [...(mode === 'absoluteX' ? [0xa2, dice.below(8)] : []), ...(mode === 'implied' ? [opcode] : bytes)];
  };
  // PHP, CLD, then the registers and flags are stored after the data.
  const ending = [0x08, 0xd8, 0x8d, 0x90, 3, 0x8e, 0x91, 3, 0x8c, 0x92, 3, 0xfa, 0x8e, 0x93, 3, 0x60];
  const lines = [...dice.several(5, 18, instruction), ending].map((bytes) => `:${bytes.map(hex).join(' ')}`);
  const data = dice.several(16, 16, () => hex(dice.below(256))).join(' ');
  return ['CALL -151', `380:${data}`, 'FA:84 3', '6:1 2 3 4', '300:A9 1 AA A8 18 B8', ...lines, '300G', '6.9', '{^C}'];
}

export function newMonitor(dice: Dice): string[] {
  const operand = () =>
    dice
      .pick(['', '#$N', 'N', '$N,X', 'N,Y', '(N)', '(N,X)', '(N),Y', 'N,', '#N,X', '(N'])
      .replace('N', hex(dice.pick([1, 0x20, 0x310, 0x1234])));
  const instruction = () =>
    ` ${dice.pick(['LDA', 'LDX', 'STA', 'JMP', 'BNE', 'ASL', 'RTS', 'CPY', 'STZ', 'lda'])} ${operand()}`;
  const search = () => `${hex(dice.pick([0xa9, 0x20, 0x03, 0x0310, 0x1234, 0xc1]))}<300.330${dice.pick('Ss')}`;
  return [
    'CALL -151',
    '!',
    '300:NOP',
    ...dice.several(3, 9, instruction),
    '@keys {RETURN}',
    `320:'A '${dice.pick('az1:')} f`,
    search(),
    search(),
    '{^C}',
  ];
}

/** As programs for double resolution do. */
export function auxiliaryPage(dice: Dice): string[] {
  const statement = () =>
    dice.weighted(
      [3, () => `POKE 49237,0: ${dice.pick([print, print, screenControl])(dice)}: POKE 49236,0`],
      [2, () => `POKE 49237,0: COLOR= ${dice.below(16)}: PLOT ${dice.below(40)},${dice.below(40)}: POKE 49236,0`],
      [1, () => `POKE 49237,0: ${dice.pick(['GR', 'HOME', 'TEXT', 'CALL -1994', 'HGR'])}: POKE 49236,0`],
      [2, () => print(dice)],
    );
  return [
    '@dos',
    dice.pick(['PR#3', 'PR#3', 'POKE 49153,0', 'POKE 49153,0: POKE 49165,0']),
    ...exercise(dice, [], statement),
  ];
}
