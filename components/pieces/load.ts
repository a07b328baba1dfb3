import { CONTRACT } from './contract.ts';

interface Piece {
  readonly CONTRACT: number;
}

/** Firefox tells of a policy's violation only after the import has failed. */
const POLICY_NEWS_MS = 500;

/** Where the pieces are under their fixed names. Unknown once another bundler has renamed them. */
let home = import.meta.env.IS_EMBED ? import.meta.url : undefined;

/** The site's pages have the pieces in chunks, which a deployment renames, and fall back on those in `folder`. */
export function findPiecesIn(folder: string): void {
  home = new URL(folder, location.href).href;
}

/** A browser may remember that an address failed, so each new try has an address of its own. */
function importAfresh<Loaded>(name: string, failure: unknown): Promise<Loaded> {
  const address = home ? new URL(`${name}.js`, home).href : /https?:\S+/.exec(String(failure))?.[0];
  if (!address) return Promise.reject(failure);
  return import(/* @vite-ignore */ /* webpackIgnore: true */ `${address}?try=${Date.now()}`);
}

/** Resolves to the origin if the page's policy blocks a script whose address has `name` in it. */
function whenBlocked(name: string, signal: AbortSignal): Promise<string> {
  return new Promise((resolve) => {
    const hear = ({ blockedURI, effectiveDirective, disposition }: SecurityPolicyViolationEvent): void => {
      const isScript = effectiveDirective.startsWith('script-src') && blockedURI.includes(name);
      if (isScript && disposition === 'enforce') resolve(new URL(blockedURI).origin);
    };
    addEventListener('securitypolicyviolation', hear, { signal });
  });
}

async function fetchPiece<Loaded extends Piece>(
  name: string,
  title: string,
  usual: () => Promise<Loaded>,
): Promise<Loaded> {
  const listening = new AbortController();
  const blocked = whenBlocked(name, listening.signal);
  const piece = await usual()
    .catch((failure: unknown) => importAfresh<Loaded>(name, failure))
    .catch(async () => {
      const origin = await Promise.race([blocked, new Promise((resolve) => setTimeout(resolve, POLICY_NEWS_MS))]);
      const advice = origin
        ? `This page’s Content-Security-Policy must allow script-src ${origin}.`
        : 'Check the connection.';
      throw new Error(`${title} could not be loaded. ${advice}`);
    })
    .finally(() => listening.abort());
  if (piece.CONTRACT !== CONTRACT) throw new Error(`${title} is from another release than this page. Reload the page.`);
  return piece;
}

/** Returns the function that loads a piece. It rejects with a message for the reader, and can then be called again. */
function loaderOf<Loaded extends Piece>(
  name: string,
  title: string,
  usual: () => Promise<Loaded>,
): () => Promise<Loaded> {
  let loading: Promise<Loaded> | undefined;
  const load = (): Promise<Loaded> => {
    loading ??= fetchPiece(name, title, usual).catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
  // A try that is under way may have failed already, before the host came back.
  return () => loading?.catch(load) ?? load();
}

export const loadMachine = loaderOf('machine', 'The emulator', () => import('./machine.ts'));
export const loadEditor = loaderOf('editor', 'The editor', () => import('./editor.ts'));
export const loadExercise = loaderOf('exercise', 'This exercise', () => import('./exercise.ts'));
export const loadJudge = loaderOf('judge', 'The checker', () => import('./judge.ts'));
