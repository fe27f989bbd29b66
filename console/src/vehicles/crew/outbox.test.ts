import { expect, test, vi } from 'vitest';
import { Problem } from '../../core/api/problem';
import type { OfflineAction } from './offlineActions';
import { createOutbox, type OutboxEntry } from './outbox';

function createStorage(room = Infinity) {
  const items = new Map<string, string>();
  return {
    get length() {
      return items.size;
    },
    key: (at: number) => [...items.keys()].reverse()[at] ?? null,
    getItem: (key: string) => items.get(key) ?? null,
    setItem(key: string, value: string) {
      if (items.size >= room) throw new Error('Full');
      items.set(key, value);
    },
    removeItem: (key: string) => void items.delete(key),
  };
}

const say = (text: string): OfflineAction => ({ kind: 'message', text, time: '2026-01-01T00:00:00Z' });

test.each([0, 401, 429, 503])('what meets %i is sent later, in order and under the same keys', async (status) => {
  const storage = createStorage();
  const before = createOutbox('ayse', storage, () => Promise.reject(new Problem(status)));
  for (let count = 0; count < 12; count++) before.add(say(String(count)));
  await before.flush();
  expect(createOutbox('ays', storage, () => Promise.resolve()).get()).toEqual([]);

  const heard: OutboxEntry[] = [];
  await createOutbox('ayse', storage, (entries) => Promise.resolve(void heard.push(...entries))).flush();
  expect(heard).toHaveLength(12);
  expect(heard).toEqual(before.get());
  expect(storage.length).toBe(0);
});

test('what release 0.1.0 left on a phone is delivered, and entries are still written that way', async () => {
  const key = '000000001-00112233445566778899aabbccddeeff';
  const name = `hizir-outbox/ayse/${key}`;
  const waiting = `{"key":"${key}","deed":{"kind":"step","mission":7,"step":"onScene","time":"2026-01-01T10:00:00.000Z"}}`;
  const storage = createStorage();
  storage.setItem(name, waiting);

  const deliver = vi.fn().mockRejectedValue(new Problem(409, { detail: 'Ended' }));
  await createOutbox('ayse', storage, deliver).flush();
  const action = { kind: 'step', mission: 7, step: 'onScene', time: '2026-01-01T10:00:00.000Z' };
  expect(deliver.mock.calls).toEqual([[[{ key, action }]]]);
  expect(storage.getItem(name)).toBe(`${waiting.slice(0, -1)},"refusal":{"status":409,"body":{"detail":"Ended"}}}`);
});

test('a refused action is kept for a person to see, and holds nothing up', async () => {
  const storage = createStorage();
  const deliver = vi.fn().mockRejectedValueOnce(new Problem(409, { detail: 'Ended' }));
  const outbox = createOutbox('ayse', storage, deliver);
  outbox.add(say('one'));
  outbox.add(say('two'));
  await vi.waitFor(() => expect(deliver).toHaveBeenCalledTimes(2));
  await vi.waitFor(() => expect(storage.length).toBe(1));
  expect(createOutbox('ayse', storage, deliver).get()).toMatchObject([
    { action: say('one'), refusal: { status: 409 } },
  ]);
});

test('an emergency does not wait for a request that hangs', () => {
  const deliver = vi.fn(() => new Promise<void>(() => undefined));
  const outbox = createOutbox('ayse', createStorage(), deliver);
  outbox.add(say('one'));
  outbox.add({ kind: 'emergency', time: '2026-01-01T00:00:00Z' });
  expect(deliver).toHaveBeenCalledTimes(2);
});

test('days of fixes that fill the storage give way to an action', () => {
  const storage = createStorage(3);
  const offline = () => Promise.reject(new Problem(0));
  const outbox = createOutbox('ayse', storage, offline);
  for (let lat = 1; lat <= 4; lat++)
    outbox.add({ kind: 'fix', fix: { time: '2026-01-01T00:00:00Z', lat, lon: 29, speedKmh: null, course: null } });
  outbox.add(say('one'));
  expect(outbox.get()).toHaveLength(5);
  const afterReload = createOutbox('ayse', storage, offline).get();
  expect(afterReload.map(({ action }) => action)).toMatchObject([{ fix: { lat: 2 } }, { fix: { lat: 3 } }, say('one')]);
});
