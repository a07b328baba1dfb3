import { scanTokens } from '../applesoft/tokenizer.ts';

export const upperCase = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

/** Upper-cases all but strings, REM and DATA, and turns tabs outside strings into spaces. Keeps the length. */
export function asTyped(text: string): string {
  if (!/[a-z\t\v\f]/.test(text)) return text;
  const folded = upperCase(text).replace(/[\t\v\f]/g, ' ');
  const characters = folded.split('');
  for (const { start, context } of scanTokens(folded)) {
    if (context === 'string' || (context !== 'code' && text[start] !== '\t')) characters[start] = text[start];
  }
  return characters.join('');
}

export const entersMonitor = (text: string): boolean => /CALL(-151|65385|-155|65381)$/.test(text.replaceAll(' ', ''));
