import type { Code } from './types';

interface ProblemBody {
  code?: Code;
  detail?: string;
  params?: Record<string, string | number | null> | null;
  errors?: { field: string; detail: string }[] | null;
}

/** A request that failed: the server's RFC 9457 answer, or status 0 if none came. */
export class Problem extends Error {
  readonly status: number;
  readonly body: ProblemBody;

  constructor(status: number, body?: unknown) {
    const parsed: ProblemBody = typeof body === 'object' && body !== null ? body : {};
    super(parsed.detail ?? `HTTP ${status}`);
    this.status = status;
    this.body = parsed;
  }

  /** Nothing was heard from the centre itself, so the request may or may not have been carried out. */
  get unanswered(): boolean {
    return this.status === 0 || (isGatewayFailure(this.status) && !this.body.code);
  }
}

export const isGatewayFailure = (status: number) => status >= 502 && status <= 504;

export const hasStatus = (error: unknown, status: number) => error instanceof Problem && error.status === status;
