import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface HostOptions {
  /** Added to the strict policy. */
  readonly allow?: string;
  /** Replaces the strict policy. */
  readonly policy?: string;
}

/** Somebody else's site: a second local origin, whose pages load the embed script from `site`. */
export async function startHost(site: string) {
  const files = new Map<string, { body: string | Uint8Array; headers?: Record<string, string> }>();
  const server = createServer((request, response) => {
    const file = files.get(request.url ?? '');
    response.writeHead(file ? 200 : 404, file?.headers).end(file?.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const strict = `default-src 'none'; script-src ${new URL(site).origin}; worker-src blob:`;

  function barePage(html: string, { allow = '', policy = `${strict}; ${allow}` }: HostOptions = {}): string {
    const body = `<!doctype html><html lang="en"><title>Host</title><meta name="viewport" content="width=device-width"><main><h1>Host</h1>${html}</main>`;
    files.set('/', { body, headers: { 'Content-Type': 'text/html;charset=utf-8', 'Content-Security-Policy': policy } });
    return `${origin}/`;
  }

  return {
    /** Serves the page, and returns its address. */
    barePage,
    page: (html: string, options?: HostOptions) =>
      barePage(`<script type="module" src="${site}embed/applesoft.js"></script>${html}`, options),
    file: (path: string, body: string | Uint8Array) => files.set(path, { body }),
    close: () => server.close().closeAllConnections(),
  };
}

export const listingOf = (source: string, attributes = ''): string =>
  `<applesoft-listing ${attributes}><script type="text/applesoft">${source}</script></applesoft-listing>`;
