export const PAGE_BYTES = 32 * 1024;
const WASM_PAGES_PER_MB = 16;
const BLANK = new Uint8Array(PAGE_BYTES);

/** A copy of the interpreter's memory: the pages that are not blank, by offset. */
export type HeapImage = Map<number, Uint8Array<ArrayBuffer>>;

/**
 * The interpreter's memory. Between steps a script is nothing but these bytes, so scripts can take turns in one
 * memory, and loading an image leaves no byte of the script before.
 */
export class Heap {
  readonly memory: WebAssembly.Memory;
  /** Whether the allocator has asked for more since the last `load`. */
  exhausted = false;
  readonly #bytes: Uint8Array<ArrayBuffer>;
  #used: number[] | undefined = [];

  constructor(megabytes: number) {
    // The size is fixed here because QuickJS's own memory limit does not count most allocations in this build.
    const pages = megabytes * WASM_PAGES_PER_MB;
    this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.memory.grow = () => {
      this.exhausted = true;
      throw new RangeError("The sandbox's memory is full.");
    };
    this.#bytes = new Uint8Array(this.memory.buffer);
  }

  /** Call before the interpreter runs. */
  markChanged(): void {
    this.#used = undefined;
  }

  /** Offsets of the pages that are not blank. */
  usedPages(): number[] {
    if (this.#used) return this.#used;
    this.#used = [];
    for (let at = 0; at < this.#bytes.length; at += PAGE_BYTES) {
      if (Buffer.compare(this.#bytes.subarray(at, at + PAGE_BYTES), BLANK) !== 0) this.#used.push(at);
    }
    return this.#used;
  }

  /** Copies into `spare` pages while there are any. */
  save(spare: Uint8Array<ArrayBuffer>[] = []): HeapImage {
    const image: HeapImage = new Map();
    for (const at of this.usedPages()) {
      const page = spare.pop() ?? new Uint8Array(PAGE_BYTES);
      page.set(this.#bytes.subarray(at, at + PAGE_BYTES));
      image.set(at, page);
    }
    return image;
  }

  load(image: HeapImage): void {
    for (const at of this.usedPages()) if (!image.has(at)) this.#bytes.set(BLANK, at);
    for (const [at, page] of image) this.#bytes.set(page, at);
    this.#used = [...image.keys()];
    this.exhausted = false;
  }
}
