// Small checks of plain data, whose errors name the field at fault.

export class ExerciseError extends Error {
  override readonly name = 'ExerciseError';
}

export type Shape<Value> = (value: unknown, path: string) => Value;

export function refuse(path: string, problem: string): never {
  throw new ExerciseError(`${path || 'The exercise'} ${problem}.`);
}

function primitive<Value>(description: string, accepts: (value: unknown) => boolean): Shape<Value> {
  return (value, path) => (accepts(value) ? (value as Value) : refuse(path, `must be ${description}`));
}

export const text = primitive<string>('text', (value) => typeof value === 'string');
export const number = primitive<number>('a number', Number.isFinite);
export const flag = primitive<boolean>('true or false', (value) => typeof value === 'boolean');
export const textOrNumber = primitive<string | number>(
  'text or a number',
  (value) => typeof value === 'string' || Number.isFinite(value),
);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function choice<const Value extends string>(...values: Value[]): Shape<Value> {
  return primitive(`one of ${values.join(', ')}`, (value) => values.some((each) => each === value));
}

/** A single item stands for a list of one. */
export function listOf<Item>(item: Shape<Item>): Shape<Item[]> {
  return (value, path) =>
    Array.isArray(value) ? value.map((each, index) => item(each, `${path}[${index}]`)) : [item(value, path)];
}

export function tuple<Value extends readonly unknown[]>(length: number, item: Shape<Value[number]>): Shape<Value> {
  return (value, path) => {
    if (!Array.isArray(value) || value.length !== length) refuse(path, `must be a list of ${length} numbers`);
    return listOf(item)(value, path) as unknown as Value;
  };
}

export function mapOf<Item>(item: Shape<Item>): Shape<Record<string, Item>> {
  return (value, path) => {
    if (!isRecord(value)) refuse(path, 'must be an object');
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, item(each, `${path}.${key}`)]));
  };
}

export type Fields<Value> = { readonly [Key in keyof Value]-?: Shape<Exclude<Value[Key], undefined>> };

export function record<Value>(fields: Fields<Value>, ...required: (keyof Value & string)[]): Shape<Value> {
  const shapes: Record<string, Shape<unknown>> = fields;
  return (value, path) => {
    if (!isRecord(value)) refuse(path, 'must be an object');
    const missing = required.find((key) => value[key] === undefined);
    if (missing) refuse(path, `needs "${missing}"`);
    const entries = Object.entries(value).map(([key, each]) => {
      if (!Object.hasOwn(shapes, key)) refuse(path, `has no field "${key}"; it has ${Object.keys(shapes).join(', ')}`);
      return [key, shapes[key](each, path ? `${path}.${key}` : key)];
    });
    return Object.fromEntries(entries);
  };
}
