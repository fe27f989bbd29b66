import { api, get } from '../../core/api/client';
import type { Device } from './queries';

/** Issues new credentials, and has the browser save them. */
export async function issueCredentials({ kind, owner }: Pick<Device, 'kind' | 'owner'>) {
  const credentials = await get(api.PUT('/devices/{kind}/{owner}', { params: { path: { kind, owner } } }));
  const href = URL.createObjectURL(new Blob([JSON.stringify(credentials, null, 2)], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: `${kind}-${owner}.json` }).click();
}
