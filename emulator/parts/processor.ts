import { runCode } from '../hardware/cpu.ts';
import type { Part } from './part.ts';

export const part: Part = ({ machine }) => {
  machine.runCode = runCode;
};
