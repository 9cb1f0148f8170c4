/** The wait that a service asks for: in Anthropic's and OpenAI's `retry-after-ms`, in seconds, or as a date. */
export function retryAfterMs(headers: Headers | undefined): number | undefined {
  const [exact, rough] = [headers?.get("retry-after-ms"), headers?.get("retry-after")];
  const seconds = Number(rough);
  const wait = exact ? Number(exact) : Number.isNaN(seconds) ? Date.parse(rough ?? "") - Date.now() : seconds * 1000;
  return wait > 0 && Number.isFinite(wait) ? wait : undefined;
}
