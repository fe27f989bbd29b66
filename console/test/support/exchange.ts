import { createHmac, randomUUID } from 'node:crypto';
import type { Centre } from './centre';

/** Sets up a telephone exchange, and gives the function by which it reports an event. */
export async function connectExchange(centre: Centre, url?: string) {
  await centre.call('PUT', '/partners/santral', { name: 'Santral', kind: 'exchange', url });
  const { secret } = await centre.call<{ secret: string }>('GET', '/partners/santral/secret');
  const key = Buffer.from(secret.replace('whsec_', ''), 'base64');
  return async (event: { type: string; callId: string; caller?: string; recording?: string; note?: string }) => {
    const [id, timestamp, body] = [randomUUID(), String(Math.floor(Date.now() / 1000)), JSON.stringify(event)];
    const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
    const response = await fetch(`${centre.url}/api/v1/exchange/events`, {
      method: 'POST',
      headers: {
        'Content-Type': 'application/json',
        'webhook-id': id,
        'webhook-timestamp': timestamp,
        'webhook-signature': `v1,${signature}`,
      },
      body,
    });
    if (!response.ok) throw new Error(await response.text());
    return ((await response.json()) as { call: number }).call;
  };
}
