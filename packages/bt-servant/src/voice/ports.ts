/** What is known of a stored file. */
export interface BlobInfo {
  key: string;
  size: number;
  contentType: string;
  /** The key of the conversation that it belongs to. Storage keys are too lossy to decide access by. */
  owner: string;
  /** Epoch milliseconds. */
  storedAt: number;
}

/** Bytes of a known length that need not be in memory. */
export interface BlobBody {
  size: number;
  stream: ReadableStream<Uint8Array>;
}

/** Where audio is kept: R2 on Cloudflare, files on Node. Keys are `/`-separated text. */
export interface BlobStore {
  /** All or nothing. The caller may reuse `body` once this resolves. */
  put(key: string, body: Uint8Array | BlobBody, info: Pick<BlobInfo, "contentType" | "owner">): Promise<void>;
  head(key: string): Promise<BlobInfo | undefined>;
  get(key: string, range?: { offset: number; length: number }): Promise<ReadableStream<Uint8Array> | undefined>;
  /** `prefix` ends with `/`. */
  list(prefix: string): AsyncIterable<BlobInfo>;
  delete(keys: string[]): Promise<void>;
}

/** A voice message. `open` may be called more than once. */
export interface Recording {
  size: number;
  contentType: string;
  open(): Promise<ReadableStream<Uint8Array>>;
}

/** Speech in. It makes one attempt. */
export interface Transcriber {
  transcribe(recording: Recording, options: { signal: AbortSignal }): Promise<string>;
}

/** Speech out. It makes one attempt. */
export interface Speaker {
  /** The most text that one call takes, in UTF-8 bytes. */
  maxInputBytes: number;
  /** Whether it can speak a language. Left out, it is tried for all. */
  speaks?(language: string): boolean;
  /** Resolves to Ogg/Opus. */
  speak(text: string, options: { language: string; signal: AbortSignal }): Promise<Uint8Array>;
}

/** How a `Transcriber` or `Speaker` fails. Any other error counts as worth another try. */
export class SpeechError extends Error {
  override readonly name = "SpeechError";
  readonly retryable: boolean;
  readonly retryAfterMs: number | undefined;

  constructor(message: string, options: { retryable: boolean; retryAfterMs?: number; cause?: unknown }) {
    super(message, { cause: options.cause });
    this.retryable = options.retryable;
    this.retryAfterMs = options.retryAfterMs;
  }
}
