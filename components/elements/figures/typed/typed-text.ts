import { LONGEST_TYPED_LINE } from '../../../../emulator/applesoft/tokenizer.ts';
import { asTyped } from '../../../../emulator/source/as-typed.ts';
import { missingCharacter, withoutStandIns } from '../../../../emulator/source/characters.ts';

/** Why a figure cannot use what the reader typed. */
export class InputProblem extends Error {}

/** The text as the machine would get it from its keyboard. */
export function typedText(text: string): string {
  const plain = withoutStandIns(text);
  const missing = missingCharacter(plain);
  if (missing) throw new InputProblem(`That has ${missing}.`);
  if (plain.length > LONGEST_TYPED_LINE) {
    throw new InputProblem(`That is ${plain.length} characters long. Applesoft takes ${LONGEST_TYPED_LINE} at most.`);
  }
  return asTyped(plain);
}
