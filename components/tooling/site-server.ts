import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer, type Server, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';

export interface ServerOptions {
  readonly folder: string;
  /** With a slash at each end. */
  readonly base: string;
  readonly host: string;
  /** 0 takes any free port. */
  readonly port: number;
}

/** Serves a built site as a static host would, with the header in public/_headers. */
export async function serveSite({ folder, base, host, port }: ServerOptions): Promise<Server> {
  const sendFile = sirv(folder, { dev: true, etag: true });

  function sendNotFound(response: ServerResponse): void {
    response.writeHead(404, { 'Content-Type': 'text/html;charset=utf-8' });
    createReadStream(join(folder, '404.html'))
      .on('error', () => response.end('Not found'))
      .pipe(response);
  }

  const server = createServer((request, response) => {
    const url = request.url ?? '/';
    response.setHeader('Access-Control-Allow-Origin', '*');
    if (url.startsWith(base)) {
      request.url = url.slice(base.length - 1);
      sendFile(request, response, () => sendNotFound(response));
    } else if (url === '/' || `${url}/` === base) response.writeHead(302, { Location: base }).end();
    else sendNotFound(response);
  });
  await once(server.listen(port, host), 'listening');
  return server;
}
