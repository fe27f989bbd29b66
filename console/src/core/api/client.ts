import createClient from 'openapi-fetch';
import { createStore } from '../ui/store';
import { hasStatus, isGatewayFailure, Problem } from './problem';
import { Submissions } from './submissions';
import type { Complete, Paths } from './types';

const READ_TIMEOUT_MS = 15_000;
const WRITE_TIMEOUT_MS = 30_000;
const PAGE_SIZE = 1000;

/** True from the first request that is refused for want of a session until the next sign-in. */
export const sessionLost = createStore(false);

const submissions = new Submissions();

async function send(request: Request): Promise<Response> {
  if (request.method === 'GET') return fetchWithin(request, READ_TIMEOUT_MS);
  request.headers.set('X-Requested-With', 'hizir');
  if (request.method !== 'POST' || request.headers.has('Idempotency-Key'))
    return fetchWithin(request, WRITE_TIMEOUT_MS);

  const submission = `${request.url} ${await request.clone().text()}`;
  request.headers.set('Idempotency-Key', submissions.keyFor(submission, performance.now()));
  const response = await fetchWithin(request, WRITE_TIMEOUT_MS);
  if (!isGatewayFailure(response.status)) submissions.markAnswered(submission);
  return response;
}

const fetchWithin = (request: Request, timeoutMs: number) => fetch(request, { signal: AbortSignal.timeout(timeoutMs) });

export const api = createClient<Paths>({ baseUrl: '/api/v1', fetch: send });

type Answer<T> = Promise<{ data?: T; error?: unknown; response: Response }>;

/** The body of a successful answer. Anything else is thrown as a Problem. */
export async function get<T>(answer: Answer<T>): Promise<Complete<T>> {
  const { data, error, response } = await answer.catch(() => {
    throw new Problem(0);
  });
  if (response.ok) return data as Complete<T>;
  const problem = new Problem(response.status, error);
  if (problem.body.code === 'notSignedIn') sessionLost.set(true);
  throw problem;
}

/** Like `get`, with null for 404. */
export async function find<T>(answer: Answer<T>): Promise<Complete<T> | null> {
  try {
    return await get(answer);
  } catch (error) {
    if (hasStatus(error, 404)) return null;
    throw error;
  }
}

/** Sends a file as it is, for the server to find its form and encoding. OpenAPI calls bytes a string. */
export const asUpload = (bytes: ArrayBuffer) => ({
  headers: { 'Content-Type': 'application/octet-stream' },
  body: '',
  bodySerializer: () => bytes,
});

/** Every page of a list. */
export async function list<T>(
  getPage: (query: { limit: number; cursor?: string }) => Answer<{ items: T[]; next?: string | null }>,
): Promise<Complete<T>[]> {
  const items: Complete<T>[] = [];
  let cursor: string | undefined;
  do {
    const page = await get(getPage({ limit: PAGE_SIZE, cursor }));
    items.push(...page.items);
    cursor = page.next ?? undefined;
  } while (cursor);
  return items;
}
