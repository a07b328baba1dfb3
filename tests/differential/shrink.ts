/** Ways to cut a line up, coarsest first: statements, list items, operands, characters. */
const PIECES = [/:?[^:]+/g, /[,;]?[^,;:]+/g, /[A-Z$]*\([^()]*\)|"[^"]*"/g, / [-+*/^] [^ ,;:()]+/g, /[^ ]/g];

function* withoutOneLine(lines: string[]): Generator<string[]> {
  for (let index = lines.length - 1; index >= 0; index--) yield lines.toSpliced(index, 1);
}

function* withoutOnePiece(lines: string[], pattern: RegExp): Generator<string[]> {
  for (const [index, line] of lines.entries()) {
    if (line.startsWith('@')) continue;
    const [label] = /^\d* ?/.exec(line) ?? [''];
    for (const { 0: piece, index: at } of line.slice(label.length).matchAll(pattern)) {
      const [before, after] = [line.slice(0, label.length + at), line.slice(label.length + at + piece.length)];
      const shorter = before + (piece.endsWith(')') && piece.length > 1 ? '1' : '') + after;
      if (shorter.trim()) yield lines.with(index, shorter);
    }
  }
}

/** Takes lines, then ever smaller pieces, out of a case for as long as it still fails, within `attempts` tries. */
export function shrink(lines: string[], fails: (lines: string[]) => boolean, attempts = 300): string[] {
  const cuts = [withoutOneLine, ...PIECES.map((pattern) => (from: string[]) => withoutOnePiece(from, pattern))];
  let smallest = lines;
  let left = attempts;
  for (const cut of [cuts[0], cuts[1], ...cuts]) {
    // After a success the next candidate takes the same place, so those already tried are not tried again.
    for (let place = 0; left > 0; left--) {
      const candidate = [...cut(smallest)][place];
      if (!candidate) break;
      if (fails(candidate)) smallest = candidate;
      else place++;
    }
  }
  return smallest;
}
