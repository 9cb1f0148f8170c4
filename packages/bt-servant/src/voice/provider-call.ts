import { systemClock } from "@bt-servant/workflows";
import { z } from "zod";
import { withDeadline } from "../deadline.ts";
import { retryAfterMs } from "../http/retry-after.ts";
import { SpeechError } from "./ports.ts";

export const SPEAKING_DEADLINE_MS = 90_000;
/** Several times what the longest piece of speech takes. */
const MAX_ANSWER_BYTES = 8 * 1024 * 1024;

/** A minute, and ten seconds more for each MiB. */
export const transcribingDeadlineMs = (size: number): number => 60_000 + Math.ceil(size / 2 ** 20) * 10_000;

/**
 * Makes one call to a speech service and reads its answer, all within a deadline. A service's own error text
 * can quote the key or the message, so a failure gives the status only.
 */
export async function callProvider(
  { name, deadlineMs, signal }: { name: string; deadlineMs: number; signal: AbortSignal },
  send: (signal: AbortSignal) => Promise<Response>,
): Promise<Uint8Array> {
  const late = () => new SpeechError(`${name} did not answer within ${deadlineMs / 1000} s.`, { retryable: true });
  try {
    const deadline = { ms: deadlineMs, late, outer: signal };
    return await withDeadline(systemClock, deadline, async (inner) => readAnswer(name, await send(inner)));
  } catch (error) {
    signal.throwIfAborted();
    if (error instanceof SpeechError) throw error;
    throw new SpeechError(`The call to ${name} broke off.`, { retryable: true, cause: error });
  }
}

async function readAnswer(name: string, { ok, status, headers, body }: Response): Promise<Uint8Array> {
  if (!ok) {
    await body?.cancel().catch(() => {});
    const retryable = status === 408 || status === 409 || status === 429 || status >= 500;
    throw new SpeechError(`${name} answered ${status}.`, { retryable, retryAfterMs: retryAfterMs(headers) });
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > MAX_ANSWER_BYTES) {
      throw new SpeechError(`${name} sent more than ${MAX_ANSWER_BYTES} bytes.`, { retryable: false });
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

const transcriptSchema = z.object({ text: z.string() });

/** The words in a transcription service's JSON answer. Silence gives an empty string. */
export function readTranscript(name: string, answer: Uint8Array): string {
  try {
    return transcriptSchema.parse(JSON.parse(new TextDecoder().decode(answer))).text.trim();
  } catch {
    throw new SpeechError(`${name} did not answer with a transcript.`, { retryable: true });
  }
}
