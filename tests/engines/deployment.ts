import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';

/** The built site on a host that a test can break or change. `answer` may give a status or a script for a path. */
export async function deploy() {
  const sendFile = sirv('dist', { dev: true });
  const site = {
    url: '',
    answer: (_path: string): number | string | undefined => undefined,
    script: (path: string) => readFileSync(`dist${path}`, 'utf8'),
    close: () => server.close().closeAllConnections(),
  };
  const server = createServer((request, response) => {
    const path = request.url.replace(/\?.*/, '');
    // The service worker would hide what the host does; it has tests of its own.
    const answer = path === '/service-worker.js' ? 404 : site.answer(path);
    response.setHeader('Access-Control-Allow-Origin', '*');
    if (answer === undefined) sendFile(request, response);
    else if (typeof answer === 'number') response.writeHead(answer, { 'Cache-Control': 'no-store' }).end();
    else response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(answer);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site.url = `http://127.0.0.1:${server.address().port}/`;
  return site;
}
