// Telling a command that was meant for ProDOS from a mistake.

/** Each is tried on the command in capitals, with no spaces. */
const SIGNS: readonly (readonly [pattern: RegExp, what: string])[] = [
  [/^(PREFIX|CREATE|FLUSH|STORE|RESTORE|BYE$|FRE$|CAT(?!AL))/, '$1 is a ProDOS command'],
  [/^-[A-Z/]/, 'The dash that runs any file is a ProDOS command'],
  [
    /^(CATALOG|B?LOAD|B?SAVE|B?RUN|OPEN|APPEND|EXEC|CHAIN|DELETE|LOCK|UNLOCK|VERIFY|RENAME)\//,
    'A pathname is for ProDOS',
  ],
  [
    /^(BLOAD|BSAVE|BRUN|OPEN|APPEND|READ|WRITE|POSITION|EXEC|RUN|CHAIN)[^,]+,(?:.*,)?([TEF@])/,
    'The $2 option is for ProDOS',
  ],
  [/^(BLOAD|BRUN)[^,]+,(?:.*,)?([BL])/, '$1 takes $2 only under ProDOS'],
  [/^(BSAVE)[^,]+,(?:.*,)?(B)/, '$1 takes $2 only under ProDOS'],
  [/^(PR#|IN#)(\d,)?A/, '$1 takes an address only under ProDOS'],
];

/** Why a command that DOS 3.3 refuses needs ProDOS, as a clause; nothing if ProDOS would refuse it too. */
export function whyProdosOnly(command: string): string | undefined {
  const text = command.toUpperCase().replaceAll(' ', '');
  for (const [pattern, what] of SIGNS) {
    const match = pattern.exec(text);
    if (match) return match[0].replace(pattern, what);
  }
  return undefined;
}

/** A typed line may be Applesoft's own: an assignment, or STORE or RESTORE. */
export function couldBeApplesoft(line: string): boolean {
  return /=|^(STORE|RESTORE($|:))/.test(line.replaceAll(' ', ''));
}
