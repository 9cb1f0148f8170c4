import { ServantError } from "../http/errors.ts";

const DATA_URL_START = "data:";
const MAX_DATA_URL_HEADER = 256;

/** Decodes `audio_base64` as it arrives. `Buffer` alone would skip what is not base64 and return noise. */
export class Base64Decoder {
  /** What cannot be decoded yet: a possible header, or the last digits and their padding. */
  #held = "";
  #pastHeader = false;

  push(part: string): Uint8Array {
    this.#held += part.replace(/[ \t\r\n]+/g, "");
    if (!this.#pastHeader && !this.#skipHeader()) return new Uint8Array();
    const text = this.#held;
    const digits = countDigits(text);
    const whole = digits - (digits % 4);
    this.#held = text.slice(whole);
    return Buffer.from(text.slice(0, whole), "base64");
  }

  end(): Uint8Array {
    if (countDigits(this.#held) % 4 === 1) throw notBase64();
    return Buffer.from(this.#held, "base64");
  }

  /** Drops the header of a `data:` URL. False while it is too early to tell. */
  #skipHeader(): boolean {
    if (this.#held.length < DATA_URL_START.length) return false;
    if (this.#held.startsWith(DATA_URL_START)) {
      const header = /^.*?;base64,/i.exec(this.#held.slice(0, MAX_DATA_URL_HEADER))?.[0];
      if (!header && this.#held.length < MAX_DATA_URL_HEADER) return false;
      if (!header) throw notBase64();
      this.#held = this.#held.slice(header.length);
    }
    this.#pastHeader = true;
    return true;
  }
}

/** How many digits `text` starts with, in either alphabet. Nothing but padding may follow them. */
function countDigits(text: string): number {
  const end = text.search(/[^\w+/-]/);
  if (end < 0) return text.length;
  if (!/^==?$/.test(text.slice(end))) throw notBase64();
  return end;
}

const notBase64 = () => new ServantError("AUDIO_TRANSCRIPTION_ERROR", "audio_base64: is not valid base64");
