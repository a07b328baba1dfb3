import { FIRST_TOKEN, KEYWORDS, type Keyword } from './keywords.ts';

/** The ROM's cycles for each piece of work, fitted to the reference machine. Arithmetic counts its own. */
export const COST = {
  // Reading the text
  character: 39,
  /** More for a digit, a punctuation mark or the end of a line, which the ROM tests further. */
  lowCharacter: 12,
  statement: 79,
  line: 32,
  skippedCharacter: 20,
  skip: 66,
  digitOfLineNumber: 66,
  // Expressions
  expression: 170,
  operator: 319,
  relation: 359,
  parentheses: 85,
  logic: 267,
  /** More for a comparison or logical operator that gives 1 than for one that gives 0. */
  truth: 100,
  call: 22,
  toByte: 51,
  toAddress: 87,
  fromInteger: 139,
  userFunction: 361,
  // Variables
  name: 146,
  nameLetter: 16,
  variablePassed: 31,
  /** More for one whose first letter matches. */
  variableAlike: 18,
  absentVariable: 38,
  loadReal: 168,
  assignment: 74,
  storeReal: 36,
  newVariable: 208,
  movedByte: 16,
  clearedByte: 11,
  array: 915,
  arrayPassed: 32,
  furtherSubscript: 288,
  /** Multiplying by a dimension's extent, which is skipped while the later subscripts are all 0. */
  subscriptProduct: 625,
  /** For each one bit of an element's index, as that is multiplied by its size. */
  indexBit: 19,
  newArray: 792,
  /** For each dimension of a new array after the first. */
  newDimension: 550,
  /** The part of `array` that finds an element, which DIM does not do. */
  findElement: 550,
  // Strings
  literal: 180,
  literalCharacter: 21,
  newString: 196,
  copiedCharacter: 18,
  storeString: 98,
  release: 122,
  join: 167,
  substring: 290,
  compareStrings: 92,
  comparedCharacter: 18,
  value: 146,
  collectionPass: 125,
  collectedVariable: 77,
  collectedDescriptor: 49,
  collectedString: 34,
  // Control
  jump: 31,
  linePassed: 55,
  /** More for a line in the target's own block of 256 numbers, whose low byte is compared too. */
  nearLinePassed: 10,
  loop: 391,
  next: 541,
  /** More for a NEXT whose step is negative. */
  countingDown: 30,
  framePassed: 25,
  gosub: 94,
  return: 80,
  error: 103,
  // Input and output
  print: 35,
  printString: 30,
  printedCharacter: 64,
  listedLine: 285,
  listedByte: 27,
  letterPassed: 27,
  item: 226,
  numberItem: 70,
  statementPassed: 104,
  typedCharacter: 19,
  typedLine: 50,
  copiedToken: 55,
  copiedData: 80,
  numberedLine: 400,
  storedLine: 400,
  lineEnd: 10920,
  keywordLetter: 16,
  keywordTried: 43,
  relinkedByte: 10,
};

/** What a keyword takes beyond the pieces of work that it is made of, or less than they add up to. */
// biome-ignore format: a table
export const KEYWORD_COST: Readonly<Partial<Record<Keyword, number>>> = {
  FOR: 111, NEXT: -25, DATA: 20, READ: 41, RUN: 150, TEXT: 15, 'PR#': 23, 'IN#': 26, CALL: -61, PLOT: 49,
  HLIN: 44, VLIN: 42, HPLOT: 43, DRAW: -28, XDRAW: -41, HTAB: 14, NOTRACE: 16, NORMAL: 22, INVERSE: 19,
  FLASH: 22, 'HIMEM:': -39, 'LOMEM:': 71, ONERR: 33, RESTORE: 29, ON: 54, DEF: 104, POKE: -69, CLEAR: 108,
  TO: -26, FN: 65, 'SPC(': -19, AT: 19, STEP: -51, '+': 34, '-': 42, '*': -50, '^': 39,
  '>': 16, '=': 30, '<': 27, SGN: 65, INT: 38, ABS: 39, FRE: -53, 'SCRN(': 20, PDL: -29,
  POS: -72, SQR: 28, RND: 51, LOG: -22, EXP: 58, COS: 14, SIN: 26, ATN: -58, PEEK: -31,
  LEN: 30, STR$: -58, VAL: 20, ASC: 38, CHR$: -61, LEFT$: -33, RIGHT$: -25, MID$: 22,
};

/** LIST finds a token's keyword by walking through the letters of all those before it. */
export function listingCost(byte: number): number {
  return COST.listedByte + COST.letterPassed * KEYWORDS.slice(0, Math.max(0, byte - FIRST_TOKEN)).join('').length;
}
