/** What may follow `applesoft` on a fence's first line; docs/writing.md describes each. */
export interface ListingOptions {
  readonly replies: readonly string[];
  readonly setup: readonly string[];
  readonly error: readonly string[];
  readonly ask: boolean;
  readonly autorun: boolean;
  readonly endless: boolean;
  readonly printer: boolean;
  readonly timing: boolean;
  readonly nodos: boolean;
  readonly 'cold-seed': boolean;
  readonly model: 'enhanced' | undefined;
  readonly dos: 'prodos' | undefined;
}

const DEFAULTS: ListingOptions = {
  replies: [],
  setup: [],
  error: [],
  ask: false,
  autorun: false,
  endless: false,
  printer: false,
  timing: false,
  nodos: false,
  'cold-seed': false,
  model: undefined,
  dos: undefined,
};

/** The options that choose another machine, and the value that each takes. */
const CHOICES: Readonly<Record<string, string | undefined>> = { model: '"enhanced"', dos: '"prodos"' };

const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const OPTION = new RegExp(String.raw`([\w-]+)(?:=(${STRING}|\[\s*(?:${STRING}\s*,?\s*)*\]))?(?=\s|$)|\S+`, 'g');

export function parseListingOptions(meta: string): ListingOptions {
  const given = [...meta.matchAll(OPTION)].map(([text, name, json]): [string, unknown] => {
    if (!name) throw new Error(`cannot read the listing option ${text}: a value is a JSON string or list of strings`);
    if (!Object.hasOwn(DEFAULTS, name)) {
      throw new Error(`"${name}" is not a listing option; these are: ${Object.keys(DEFAULTS).join(', ')}`);
    }
    const choice = CHOICES[name];
    if (choice && json !== choice) throw new Error(`the option "${name}" is written ${name}=${choice}, or left out`);
    if (choice) return [name, JSON.parse(choice)];
    const takesValue = Array.isArray(DEFAULTS[name as keyof ListingOptions]);
    if (takesValue !== Boolean(json))
      throw new Error(`the option "${name}" ${takesValue ? 'needs a' : 'takes no'} value`);
    return [name, json ? [JSON.parse(json)].flat() : true];
  });
  return { ...DEFAULTS, ...Object.fromEntries(given) };
}
