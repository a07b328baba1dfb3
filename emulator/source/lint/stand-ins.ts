// Characters that phones and word processors offer, and what Applesoft writes for them.

// biome-ignore format: a short table
const STAND_INS: Readonly<Partial<Record<string, string>>> = {
  '×': '*', '·': '*', '∙': '*', '⋅': '*', '÷': '/', '≤': '<=', '≥': '>=', '≠': '<>', '←': '=', '↑': '^', '²': '^2', '³': '^3',
  π: '(4 * ATN(1))', '√': 'SQR', '½': '.5', '¼': '.25', '«': '"', '»': '"', '「': '"', '」': '"', '¨': '"', '´': "'", '。': '.',
  '、': ',', '¡': '!', '¿': '?', ß: 'SS', '•': '*',
};

/** What to type for a character that the machine lacks, if anything will do. Accents and wide forms are made plain. */
export function standInFor(character: string): string | undefined {
  const plain = STAND_INS[character] ?? character.normalize('NFKD').replace(/\p{M}/gu, '');
  return /^[ -~]+$/.test(plain) ? plain : undefined;
}
