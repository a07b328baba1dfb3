import { readFileSync } from 'node:fs';

/** The types that messages between page and worker are made of, by the file that declares them. */
const MESSAGE_TYPES = {
  'components/runtime/protocol.ts': /^export (interface .*?^\}|type .*?;\n\n?(?! ))/gms,
  'emulator/firmware/machine.ts': /^export interface ErrorReport .*?^\}/gms,
  'emulator/session/notation.ts': /^export (interface .*?^\}|type .*?\};)/gms,
  'emulator/session/paste.ts': /^export interface .*?^\}/gms,
  'emulator/source/listing.ts': /^(export )?interface .*?^\}/gms,
  'emulator/video/state.ts': /^export (interface Cursor .*?^\}|type Display .*?;)/gms,
};

const FIELD = /(?<=readonly )\w+(?=\??:)/g;

/** The worker's scope, and results that the language makes. Extend this when the worker uses more of the browser. */
const HOST_NAMES = ['data', 'now', 'onmessage', 'port1', 'port2', 'postMessage', 'done', 'value', 'groups', 'index'];
/** What each optional part exports. */
const PART_EXPORT = 'part';

const BUILT_INS = [
  ...[Array, ArrayBuffer, DataView, Error, Function, JSON, Map, Math, Number, Object, Promise, RegExp, Set, String],
  ...[Symbol, Uint8Array, WeakMap, Object.getPrototypeOf(Uint8Array), Object.getPrototypeOf(function* () {})],
];

function builtInNames(): string[] {
  return BUILT_INS.flatMap((owner) => [owner, owner.prototype ?? {}]).flatMap(Object.getOwnPropertyNames);
}

function messageNames(): string[] {
  return Object.entries(MESSAGE_TYPES).flatMap(([path, pattern]) => {
    const declarations = readFileSync(path, 'utf8').match(pattern);
    if (!declarations) throw new Error(`${path} no longer declares the types that the worker's messages use.`);
    return [...(declarations.join().match(FIELD) ?? []), ...quotedNames(declarations.join())];
  });
}

/** A name in a string may be used as a key, as in `switches[name]`. */
function quotedNames(code: string): string[] {
  return code.match(/(?<=["'`])\w+(?=["'`])/g) ?? [];
}

/** The properties that must keep their names in the worker's code. It shares no others with the world outside. */
export function namesToKeep(code: string): string[] {
  return [...HOST_NAMES, PART_EXPORT, ...builtInNames(), ...messageNames(), ...quotedNames(code)];
}
