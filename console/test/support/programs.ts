import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { delimiter, join } from 'node:path';

function findProgram(variable: string, names: string[]): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  const found =
    process.env[variable] ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (found) return found;
  const message = `${names.join(' or ')} was not found. Install it, or set ${variable} to its path.`;
  if (process.env.CI === 'true') throw new Error(message);
  console.warn(`${message} The tests that need it are skipped.`);
  return undefined;
}

/** The headless shell draws the same pages with less work. */
export const findChromium = () =>
  findProgram('CHROMIUM', ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome']);
export const findNginx = () => findProgram('NGINX', ['nginx']);

export async function findFreePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function waitUntilHealthy(url: string, child: ChildProcess, getLog: () => string) {
  while (!(await fetch(`${url}/actuator/health`).catch(() => undefined))?.ok) {
    if (child.exitCode !== null || child.signalCode !== null) throw new Error(`It did not start:\n${getLog()}`);
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
}

export async function stop(child: ChildProcess) {
  if (child.exitCode === null && child.signalCode === null && child.kill()) await once(child, 'exit');
}
