import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Centre } from './centre';
import { findFreePort, stop, waitUntilHealthy } from './programs';

/** nginx with nothing but proxy_pass, so with its default buffering. Gives its port. */
export async function startNginx(program: string, centre: Centre): Promise<number> {
  const port = await findFreePort();
  const configuration = join(centre.folder, 'nginx.conf');
  const temporaryPaths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((use) => `${use}_temp_path ${use};`);
  await writeFile(
    configuration,
    `daemon off; pid nginx.pid; error_log stderr; events {}
     http {
       access_log off; ${temporaryPaths.join(' ')}
       server { listen 127.0.0.1:${port}; location / { proxy_pass ${centre.url}; } }
     }`,
  );
  const child = spawn(program, ['-p', centre.folder, '-c', configuration], { stdio: ['ignore', 'ignore', 'inherit'] });
  onTestFinished(() => stop(child));
  await waitUntilHealthy(`http://127.0.0.1:${port}`, child, () => 'nginx');
  return port;
}

/** A network cable between a browser and the centre, which a test can pull, or make swallow the answers. */
export async function startCable(centre: { port: number }) {
  const sockets = new Set<Socket>();
  let state: 'whole' | 'cut' | 'silent' = 'whole';
  const dropAll = () => sockets.forEach((socket) => socket.destroy());

  const server = createServer((near) => {
    if (state === 'cut') return void near.destroy();
    const far = connect(centre.port, '127.0.0.1');
    near.pipe(far);
    far.on('data', (bytes) => state === 'whole' && near.write(bytes));
    far.on('close', () => near.end());
    near.on('close', () => far.destroy());
    for (const socket of [near, far]) sockets.add(socket.on('error', () => socket.destroy()));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    dropAll();
    server.close();
  });

  const { port } = server.address() as AddressInfo;
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    set(next: typeof state) {
      state = next;
      if (next !== 'silent') dropAll();
    },
  };
}
