/** Moves the focus round the controls that are showing, by two arrow keys, Home and End. */
export function stepFocus(event: KeyboardEvent, controls: Iterable<HTMLElement>, back: string, forward: string): void {
  const shown = [...controls].filter((control) => control.offsetWidth > 0);
  const at = shown.indexOf(event.target as HTMLElement);
  const next = { [back]: Math.max(at, 0) - 1, [forward]: (at + 1) % shown.length, Home: 0, End: -1 }[event.key];
  if (next === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  shown.at(next)?.focus();
}
