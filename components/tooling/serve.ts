import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { BASE_PATH } from '../site/base-path.ts';
import { serveSite } from './site-server.ts';

const DEFAULT_PORT = 4321;
const { PORT, HOST: host = '127.0.0.1' } = process.env;

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

async function listen(port: number): Promise<Server> {
  try {
    return await serveSite({ folder: 'dist', base: BASE_PATH, host, port });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE' && !PORT) return listen(0);
    return stop(`Cannot serve on ${host}, port ${PORT ?? port}: ${message}\nSet PORT or HOST to choose another.`);
  }
}

if (!existsSync('dist/index.html')) stop('There is no built site in dist/. Run `npm run build` first.');
const server = await listen(PORT ? Number(PORT) : DEFAULT_PORT);
console.log(`The manual is at http://${host}:${(server.address() as AddressInfo).port}${BASE_PATH}`);
