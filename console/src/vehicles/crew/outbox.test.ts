import { expect, test, vi } from 'vitest';
import { Problem } from '../../core/api/problem';
import type { Deed } from './deeds';
import { createOutbox, type Parcel } from './outbox';

function createShelf(room = Infinity) {
  const entries = new Map<string, string>();
  return {
    get length() {
      return entries.size;
    },
    key: (at: number) => [...entries.keys()].reverse()[at] ?? null,
    getItem: (key: string) => entries.get(key) ?? null,
    setItem(key: string, value: string) {
      if (entries.size >= room) throw new Error('Full');
      entries.set(key, value);
    },
    removeItem: (key: string) => void entries.delete(key),
  };
}

const say = (text: string): Deed => ({ kind: 'message', text, time: '2026-01-01T00:00:00Z' });

test.each([0, 401, 429, 503])('what meets %i is sent later, in order and under the same keys', async (status) => {
  const shelf = createShelf();
  const before = createOutbox('ayse', shelf, () => Promise.reject(new Problem(status)));
  for (let count = 0; count < 12; count++) before.add(say(String(count)));
  await before.flush();
  expect(createOutbox('ays', shelf, () => Promise.resolve()).get()).toEqual([]);

  const heard: Parcel[] = [];
  await createOutbox('ayse', shelf, (parcels) => Promise.resolve(void heard.push(...parcels))).flush();
  expect(heard).toHaveLength(12);
  expect(heard).toEqual(before.get());
  expect(shelf.length).toBe(0);
});

test('a refused deed is kept for a person to see, and holds nothing up', async () => {
  const shelf = createShelf();
  const deliver = vi.fn().mockRejectedValueOnce(new Problem(409, { detail: 'Ended' }));
  const outbox = createOutbox('ayse', shelf, deliver);
  outbox.add(say('one'));
  outbox.add(say('two'));
  await vi.waitFor(() => expect(deliver).toHaveBeenCalledTimes(2));
  await vi.waitFor(() => expect(shelf.length).toBe(1));
  expect(createOutbox('ayse', shelf, deliver).get()).toMatchObject([{ deed: say('one'), refusal: { status: 409 } }]);
});

test('an emergency does not wait for a request that hangs', () => {
  const deliver = vi.fn(() => new Promise<void>(() => undefined));
  const outbox = createOutbox('ayse', createShelf(), deliver);
  outbox.add(say('one'));
  outbox.add({ kind: 'emergency', time: '2026-01-01T00:00:00Z' });
  expect(deliver).toHaveBeenCalledTimes(2);
});

test('days of fixes that fill the storage give way to a deed', () => {
  const shelf = createShelf(3);
  const offline = () => Promise.reject(new Problem(0));
  const outbox = createOutbox('ayse', shelf, offline);
  for (let lat = 1; lat <= 4; lat++)
    outbox.add({ kind: 'fix', fix: { time: '2026-01-01T00:00:00Z', lat, lon: 29, speedKmh: null, course: null } });
  outbox.add(say('one'));
  expect(outbox.get()).toHaveLength(5);
  const afterReload = createOutbox('ayse', shelf, offline).get();
  expect(afterReload.map(({ deed }) => deed)).toMatchObject([{ fix: { lat: 2 } }, { fix: { lat: 3 } }, say('one')]);
});
