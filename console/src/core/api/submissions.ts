const RETRY_WINDOW_MS = 5 * 60_000;

/** crypto.randomUUID does not exist on a plain-HTTP address. */
export function randomHex(bytes: number): string {
  const values = crypto.getRandomValues(new Uint8Array(bytes));
  return Array.from(values, (value) => value.toString(16).padStart(2, '0')).join('');
}

/** Gives a submission that got no answer the same idempotency key when it is made again, so that it counts once. */
export class Submissions {
  private readonly unanswered = new Map<string, { key: string; atMs: number }>();

  keyFor(submission: string, nowMs: number): string {
    for (const [earlier, { atMs }] of this.unanswered) {
      if (nowMs - atMs > RETRY_WINDOW_MS) this.unanswered.delete(earlier);
    }
    const key = this.unanswered.get(submission)?.key ?? randomHex(16);
    this.unanswered.set(submission, { key, atMs: nowMs });
    return key;
  }

  markAnswered(submission: string) {
    this.unanswered.delete(submission);
  }
}
