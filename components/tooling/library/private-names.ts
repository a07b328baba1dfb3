import type { Plugin } from 'vite';

const DECLARATION =
  /(?<=^ {2}private (?:readonly |async |get |set )?)(?!readonly |static |constructor)\w+(?=[(<:]| =)/gm;

/** Turns `private name` into `#name`, which a minifier may shorten, unless the file reaches it other than by `this.name`. */
export function withHashNames(source: string): string {
  let code = source;
  for (const name of new Set(source.match(DECLARATION))) {
    const otherUse = new RegExp(`\\b${name}\\b[^{}]*\\} = this\\b|\\b${name}: \\{|(?<!this)\\.${name}\\b`);
    if (otherUse.test(code)) continue;
    code = code
      .replace(new RegExp(`^ {2}private (readonly |async |get |set )?${name}\\b`, 'gm'), `  $1#${name}`)
      .replace(new RegExp(`\\bthis\\.${name}\\b`, 'g'), `this.#${name}`);
  }
  return code;
}

export const privateNames: Plugin = {
  name: 'private-names',
  enforce: 'pre',
  transform: { filter: { id: /[/\\]components[/\\](elements|runtime)[/\\].*\.ts$/ }, handler: withHashNames },
};
