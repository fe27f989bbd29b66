import { execFileSync, spawn } from 'node:child_process';
import { chmod, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { findFreePort, stop, waitUntilHealthy } from './programs';

export const LAUNCHER = resolve(import.meta.dirname, '../../../hizir');
export const PASSWORD = 'doğru at pil zımba';

/** Where scripts/warm-up left an empty centre and Java's class archive, if scripts/test ran it. */
const { WARM_START } = process.env;

export const JAVA_OPTIONS = [
  // The process ends before the optimising compiler would repay its work.
  '-XX:TieredStopAtLevel=1',
  // At its usual priority, the solver would get no time beside other tests.
  '-Dhizir.solverNiceness=0',
  ...(WARM_START ? [`-XX:SharedArchiveFile=${WARM_START}/classes.jsa`] : []),
].join(' ');

export type Centre = Awaited<ReturnType<typeof startCentre>>;

/** The real product, on a folder and a port of its own, with a client for its API. */
export async function startCentre(...command: string[]) {
  const folder = await mkdtemp(join(tmpdir(), 'hizir-console-'));
  // Under root, the database runs as another user.
  await chmod(folder, 0o755);
  if (WARM_START && command[0] === 'serve') execFileSync('cp', ['-a', join(WARM_START, 'data'), folder]);
  const port = await findFreePort();
  const mqttPort = await findFreePort();
  const url = `http://127.0.0.1:${port}`;
  const child = spawn(LAUNCHER, [...command, '--data', join(folder, 'data'), '--port', String(port)], {
    env: {
      ...process.env,
      HIZIR_ADMIN_PASSWORD: PASSWORD,
      HIZIR_MQTT_PORT: String(mqttPort),
      HIZIR_SIP_PORT: '0',
      HIZIR_JAVA_OPTS: JAVA_OPTIONS,
    },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let log = '';
  child.stderr.on('data', (text) => (log += String(text)));
  await waitUntilHealthy(url, child, () => log);

  let token = '';
  async function call<T = { id: number }>(method: string, path: string, body?: object): Promise<T> {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { 'Content-Type': 'application/json', ...(token && { Authorization: `Bearer ${token}` }) },
      body: body && JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path}: ${text}`);
    return JSON.parse(text || 'null') as T;
  }
  ({ token } = await call<{ token: string }>('POST', '/tokens', { username: 'admin', password: PASSWORD }));

  return {
    url,
    port,
    mqttPort,
    folder,
    call,
    async stop() {
      await stop(child);
      if (/WARN|ERROR/.test(log)) console.error(`The centre logged:\n${log}`);
      await rm(folder, { recursive: true, force: true });
    },
  };
}
