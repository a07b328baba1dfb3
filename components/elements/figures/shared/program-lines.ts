const LINE_STEP = 10;

export function inGroups<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, group) =>
    items.slice(group * size, (group + 1) * size),
  );
}

export function numbered(lines: readonly string[]): string {
  return lines.map((line, index) => `${(index + 1) * LINE_STEP} ${line}`).join('\n');
}
