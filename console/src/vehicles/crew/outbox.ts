import { Problem } from '../../core/api/problem';
import { randomHex } from '../../core/api/submissions';
import { createStore } from '../../core/ui/store';
import type { OfflineAction } from './offlineActions';

export interface OutboxEntry {
  /** Its idempotency key. Keys sort in the order of the actions. */
  key: string;
  action: OfflineAction;
  /** Why the centre would not take it. It is kept until a person has seen that. */
  refusal?: { status: number; body: Problem['body'] };
}

/** An entry in storage. Release 0.1.0 called the action `deed`, and a phone may still hold what that release wrote. */
type StoredEntry = Omit<OutboxEntry, 'action'> & { deed: OfflineAction };

const toStored = ({ key, action, refusal }: OutboxEntry): StoredEntry => ({ key, deed: action, refusal });
const fromStored = ({ deed, ...rest }: StoredEntry): OutboxEntry => ({ ...rest, action: deed });

type OutboxStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;

/** Sends entries to the centre. It is given more than one only if all are fixes. */
type Deliver = (entries: [OutboxEntry, ...OutboxEntry[]]) => Promise<void>;

const FIXES_AT_ONCE = 500;
const WORTH_REPEATING = [0, 401, 408, 429];

const isFinal = (error: unknown): error is Problem =>
  error instanceof Problem && error.status < 500 && !WORTH_REPEATING.includes(error.status);

export type Outbox = ReturnType<typeof createOutbox>;

/** Keeps actions on the device until the centre has them. Each has an entry of its own, so two tabs cannot overwrite each other. */
export function createOutbox(owner: string, storage: OutboxStorage, deliver: Deliver) {
  const prefix = `hizir-outbox/${owner}/`;
  const names = Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? '');
  const kept = names.filter((name) => name.startsWith(prefix)).sort();
  const entries = createStore(kept.map((name) => fromStored(JSON.parse(storage.getItem(name) ?? '') as StoredEntry)));
  const busyLanes = new Set<string>();

  function tryToKeep(entry: OutboxEntry) {
    try {
      storage.setItem(prefix + entry.key, JSON.stringify(toStored(entry)));
      return true;
    } catch {
      return false;
    }
  }

  /** A full storage must not stop the sending. Fixes make room there for anything else, the oldest first. */
  function keep(entry: OutboxEntry) {
    if (tryToKeep(entry) || entry.action.kind === 'fix') return;
    for (const { key } of entries.get().filter(({ action }) => action.kind === 'fix')) {
      storage.removeItem(prefix + key);
      if (tryToKeep(entry)) return;
    }
  }

  function remove(gone: OutboxEntry[]) {
    const keys = new Set(gone.map(({ key }) => key));
    for (const key of keys) storage.removeItem(prefix + key);
    entries.set(entries.get().filter(({ key }) => !keys.has(key)));
  }

  function refuse(entry: OutboxEntry, { status, body }: Problem) {
    const refused = { ...entry, refusal: { status, body } };
    keep(refused);
    entries.set(entries.get().map((each) => (each.key === entry.key ? refused : each)));
  }

  // An emergency waits for nothing, and a step never waits behind a night's fixes.
  function laneOf({ action }: OutboxEntry) {
    if (action.kind === 'assessment' && action.incident === null) return 'awaitingIncident';
    return action.kind === 'emergency' || action.kind === 'fix' ? action.kind : 'ordered';
  }

  async function drain(lane: ReturnType<typeof laneOf>) {
    if (busyLanes.has(lane)) return;
    busyLanes.add(lane);
    for (;;) {
      const [first, ...rest] = entries.get().filter((entry) => !entry.refusal && laneOf(entry) === lane);
      if (!first) break;
      const batch: [OutboxEntry, ...OutboxEntry[]] = [
        first,
        ...(lane === 'fix' ? rest.slice(0, FIXES_AT_ONCE - 1) : []),
      ];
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

  function add(action: OfflineAction) {
    const order = Number.parseInt(entries.get().at(-1)?.key ?? '0') + 1;
    const entry = { key: `${String(order).padStart(9, '0')}-${randomHex(16)}`, action };
    keep(entry);
    entries.set([...entries.get(), entry]);
    void flush();
  }

  return {
    get: entries.get,
    subscribe: entries.subscribe,
    add,
    flush,
    dismiss: (entry: OutboxEntry) => remove([entry]),
  };
}
