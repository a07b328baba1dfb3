import source from 'virtual:emulator-worker';

interface UrlPolicy {
  createScriptURL(url: string): string;
}

const POLICY_NAME = 'applesoft';

let address: string | undefined;

/** Under Trusted Types a worker starts only from an address that a policy has vouched for. */
function vouchFor(url: string): string {
  const { trustedTypes } = globalThis as { trustedTypes?: { createPolicy(name: string, rules: UrlPolicy): UrlPolicy } };
  try {
    return trustedTypes?.createPolicy(POLICY_NAME, { createScriptURL: () => url }).createScriptURL(url) ?? url;
  } catch {
    // The page may only limit the policies' names, and not require their use.
    return url;
  }
}

export const WORKER_BLOCKED =
  'The emulator could not start: its worker was blocked. This page’s Content-Security-Policy must allow worker-src blob:.';
const POLICY_REFUSED = `The emulator could not start: this page requires Trusted Types, and its trusted-types list must include ${POLICY_NAME}.`;

/** Throws a message for the reader if the page forbids it. Most browsers say so later, by an error event. */
export function startWorker(): Worker {
  address ??= vouchFor(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  try {
    return new Worker(address);
  } catch (error) {
    throw new Error(error instanceof TypeError ? POLICY_REFUSED : WORKER_BLOCKED);
  }
}
