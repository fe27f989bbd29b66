import { Problem } from '../../core/api/problem';
import { randomHex } from '../../core/api/submissions';
import { createStore } from '../../core/ui/store';
import type { Deed } from './deeds';

export interface Parcel {
  /** Its idempotency key. Keys sort in the order of the deeds. */
  key: string;
  deed: Deed;
  /** Why the centre would not take it. It is kept until a person has seen that. */
  refusal?: { status: number; body: Problem['body'] };
}

type Shelf = Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;

/** Several parcels only if all are fixes. */
type Deliver = (parcels: [Parcel, ...Parcel[]]) => Promise<void>;

const FIXES_AT_ONCE = 500;
const WORTH_REPEATING = [0, 401, 408, 429];

const isFinal = (error: unknown): error is Problem =>
  error instanceof Problem && error.status < 500 && !WORTH_REPEATING.includes(error.status);

export type Outbox = ReturnType<typeof createOutbox>;

/** Keeps deeds on the device until the centre has them. Each has an entry of its own, so two tabs cannot overwrite each other. */
export function createOutbox(owner: string, shelf: Shelf, deliver: Deliver) {
  const prefix = `hizir-outbox/${owner}/`;
  const names = Array.from({ length: shelf.length }, (_, at) => shelf.key(at) ?? '');
  const kept = names.filter((name) => name.startsWith(prefix)).sort();
  const parcels = createStore(kept.map((name) => JSON.parse(shelf.getItem(name) ?? '') as Parcel));
  const busyLanes = new Set<string>();

  function tryToKeep(parcel: Parcel) {
    try {
      shelf.setItem(prefix + parcel.key, JSON.stringify(parcel));
      return true;
    } catch {
      return false;
    }
  }

  /** A full storage must not stop the sending. Fixes make room there for anything else, the oldest first. */
  function keep(parcel: Parcel) {
    if (tryToKeep(parcel) || parcel.deed.kind === 'fix') return;
    for (const { key } of parcels.get().filter(({ deed }) => deed.kind === 'fix')) {
      shelf.removeItem(prefix + key);
      if (tryToKeep(parcel)) return;
    }
  }

  function remove(gone: Parcel[]) {
    const keys = new Set(gone.map(({ key }) => key));
    for (const key of keys) shelf.removeItem(prefix + key);
    parcels.set(parcels.get().filter(({ key }) => !keys.has(key)));
  }

  function refuse(parcel: Parcel, { status, body }: Problem) {
    const refused = { ...parcel, refusal: { status, body } };
    keep(refused);
    parcels.set(parcels.get().map((each) => (each.key === parcel.key ? refused : each)));
  }

  // An emergency waits for nothing, and a step never waits behind a night's fixes.
  function laneOf({ deed }: Parcel) {
    if (deed.kind === 'assessment' && deed.incident === null) return 'awaitingIncident';
    return deed.kind === 'emergency' || deed.kind === 'fix' ? deed.kind : 'ordered';
  }

  async function drain(lane: ReturnType<typeof laneOf>) {
    if (busyLanes.has(lane)) return;
    busyLanes.add(lane);
    for (;;) {
      const [first, ...rest] = parcels.get().filter((parcel) => !parcel.refusal && laneOf(parcel) === lane);
      if (!first) break;
      const batch: [Parcel, ...Parcel[]] = [first, ...(lane === 'fix' ? rest.slice(0, FIXES_AT_ONCE - 1) : [])];
      try {
        await deliver(batch);
        remove(batch);
      } catch (error) {
        if (!isFinal(error)) break;
        refuse(first, error);
      }
    }
    busyLanes.delete(lane);
  }

  async function flush() {
    await Promise.all((['emergency', 'ordered', 'awaitingIncident', 'fix'] as const).map(drain));
  }

  function add(deed: Deed) {
    const order = Number.parseInt(parcels.get().at(-1)?.key ?? '0') + 1;
    const parcel = { key: `${String(order).padStart(9, '0')}-${randomHex(16)}`, deed };
    keep(parcel);
    parcels.set([...parcels.get(), parcel]);
    void flush();
  }

  return { get: parcels.get, subscribe: parcels.subscribe, add, flush, dismiss: (parcel: Parcel) => remove([parcel]) };
}
