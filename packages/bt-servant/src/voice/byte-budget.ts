const POLL_MS = 50;

/**
 * Limits how many bytes concurrent work holds, first come, first served. On Workers a request can vanish without
 * running its `finally`, and must not wait on another request's promise. So claims expire, and waiters poll.
 */
export class ByteBudget {
  readonly #maxBytes: number;
  readonly #claims = new Set<{ bytes: number; expiresAt: number }>();

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  /** Runs `work` once `bytes` fit, or nothing is ahead of it. The claim lapses `expiresInMs` after this call. */
  async spend<T>(
    { bytes, expiresInMs, signal }: { bytes: number; expiresInMs: number; signal: AbortSignal },
    work: () => Promise<T>,
  ): Promise<T> {
    const claim = { bytes, expiresAt: Date.now() + expiresInMs };
    this.#claims.add(claim);
    try {
      while (!signal.aborted && !this.#fits(claim)) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      signal.throwIfAborted();
      return await work();
    } finally {
      this.#claims.delete(claim);
    }
  }

  #fits(claim: { bytes: number }): boolean {
    let ahead = 0;
    for (const other of this.#claims) {
      if (other === claim) break;
      if (other.expiresAt <= Date.now()) this.#claims.delete(other);
      else ahead += other.bytes;
    }
    return ahead === 0 || ahead + claim.bytes <= this.#maxBytes;
  }
}
