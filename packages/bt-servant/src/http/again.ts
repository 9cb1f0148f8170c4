const WAITS_MS = [50, 250, 1000];

/**
 * Repeats a call to a Durable Object that threw, as every object does when a deploy restarts it. The call
 * must be safe to repeat and take a fresh stub. Cloudflare asks that an overloaded object be left alone.
 */
export async function again<T>(call: (isFirst: boolean) => Promise<T>): Promise<T> {
  for (const [tries, wait] of WAITS_MS.entries()) {
    try {
      return await call(tries === 0);
    } catch (error) {
      if ((error as { overloaded?: boolean } | undefined)?.overloaded) throw error;
      await new Promise((resolve) => setTimeout(resolve, wait * (0.5 + Math.random())));
    }
  }
  return call(false);
}
