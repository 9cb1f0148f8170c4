export const PAGE_BYTES = 32 * 1024;
const WASM_PAGES_PER_MB = 16;
const BLANK = new Uint8Array(PAGE_BYTES);
/** More than an allocator that hands memory back would keep. */
const PROBE_BYTES = 4 * 2 ** 20;
const ALLOCATOR_SLACK_BYTES = 128 * 1024;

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
  readonly #words: Uint32Array<ArrayBuffer>;
  #used: number[] | undefined = [];
  /** The word in which the allocator keeps the highest address that it has taken. All above that is blank. */
  #topAt: number | undefined;

  constructor(megabytes: number) {
    // The size is fixed here because QuickJS's own memory limit does not count most allocations in this build.
    const pages = megabytes * WASM_PAGES_PER_MB;
    this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.memory.grow = () => {
      this.exhausted = true;
      throw new RangeError("The sandbox's memory is full.");
    };
    this.#bytes = new Uint8Array(this.memory.buffer);
    this.#words = new Uint32Array(this.memory.buffer);
  }

  /**
   * Spares `usedPages` the memory that a script never reached, which is most of it. The build does not export
   * its `sbrk` pointer, so this looks for the one word that a large allocation moves past its end for good.
   * If there is not exactly one, all of the memory goes on being searched.
   */
  findTop(allocator: { _malloc(bytes: number): number; _free(pointer: number): void }): void {
    if (this.#topAt !== undefined) return;
    const before = this.save();
    this.markChanged();
    const start = allocator._malloc(PROBE_BYTES);
    allocator._free(start);
    const isJustPast = (value = 0, address: number) => value >= address && value < address + ALLOCATOR_SLACK_BYTES;
    const moved: number[] = [];
    for (const [at, page] of before) {
      for (const [i, was] of new Uint32Array(page.buffer).entries()) {
        if (isJustPast(was, start) && isJustPast(this.#words[at / 4 + i], start + PROBE_BYTES)) moved.push(at / 4 + i);
      }
    }
    this.load(before);
    if (start && moved.length === 1) this.#topAt = moved[0];
  }

  /** Call before the interpreter runs. */
  markChanged(): void {
    this.#used = undefined;
  }

  /** Offsets of the pages that are not blank. */
  usedPages(): number[] {
    if (this.#used) return this.#used;
    this.#used = [];
    const top = (this.#topAt !== undefined && this.#words[this.#topAt]) || this.#bytes.length;
    for (let at = 0; at < Math.min(top, this.#bytes.length); at += PAGE_BYTES) {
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
