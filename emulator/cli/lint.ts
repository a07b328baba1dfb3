import { lint as lintText } from '../source/lint/index.ts';
import type { Request } from './arguments.ts';
import { EXIT, Failure, warn } from './failure.ts';
import { textsIn } from './texts.ts';

/** Prints the findings in a text, and says whether it passed. */
function report(path: string, text: string, isForProdos: boolean): boolean {
  const findings = lintText(text, isForProdos ? { dos: 'prodos' } : {});
  for (const { row, from, severity, message, line, rule } of findings) {
    const finding = `${path}:${row}:${from + 1}: ${severity}${line === undefined ? '' : ` in ${line}`}: ${message} [${rule}]`;
    process.stdout.write(`${finding.replace(/\p{Cc}/gu, '?')}\n`);
  }
  return findings.every(({ severity }) => severity === 'note');
}

export async function lint({ operands, options }: Request): Promise<number> {
  let status: number = EXIT.success;
  const refused = (error: unknown): never[] => {
    if (!(error instanceof Failure)) throw error;
    warn(error.message);
    status = error.status;
    return [];
  };
  for (const path of operands) {
    for (const { label, system, text } of await textsIn(path).catch(refused)) {
      try {
        if (!report(label, text(), options.prodos || system === 'prodos')) status ||= EXIT.programFailed;
      } catch (error) {
        refused(error);
      }
    }
  }
  return status;
}
