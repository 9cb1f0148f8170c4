import { blocksOf } from "../../../packages/bt-servant/src/testing/claude-rules.ts";

const [READ_PRICE, WRITE_PRICE, LOOK_BACK, SHORTEST_CACHED] = [0.1, 1.25, 20, 4096];

/** What requests would cost under Anthropic's prefix cache, with bytes standing in for tokens and no expiry. */
export function bill(requests) {
  const cached = new Set();
  const total = { sent: 0, billed: 0 };
  for (const { tools, system, messages } of requests) {
    const blocks = [...tools, ...system, ...messages.flatMap(({ content }) => blocksOf(content))];
    let prefix = "";
    const ends = blocks.map(({ cache_control, ...block }) => {
      prefix += JSON.stringify(block);
      const bytes = Buffer.byteLength(prefix);
      return { prefix, bytes, marked: cache_control && bytes >= SHORTEST_CACHED };
    });
    const isSearched = (i) => ends.slice(i, i + LOOK_BACK + 1).some((end) => end.marked);
    const read = ends.findLast((end, i) => isSearched(i) && cached.has(end.prefix))?.bytes ?? 0;
    const written = (ends.findLast((end) => end.marked)?.bytes ?? 0) - read;
    const sent = ends.at(-1).bytes;
    for (const end of ends) if (end.marked) cached.add(end.prefix);
    total.sent += sent;
    total.billed += read * READ_PRICE + written * WRITE_PRICE + (sent - read - written);
  }
  return total;
}
