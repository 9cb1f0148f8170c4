const MIB = 1024 * 1024;

/** Every limit of the library. The sizes leave room for a request's copies in a 128 MB isolate. */
export const LIMITS = {
  uploadBytes: 12 * MIB,
  fileBytes: 16 * MIB,
  archiveBytes: 64 * MIB,
  archiveFiles: 5000,
  /** One verse, note, question or word article. */
  entryChars: 100_000,
  bookVerses: 20_000,
  tableLines: 200_000,
  documentChars: 1_000_000,
  collections: 200,
  /** For each translation in one look-up. */
  verses: 500,
  /** Notes or questions, for each collection in one look-up. */
  helps: 300,
  hits: 100,
} as const;

export const mebibytes = (bytes: number): string => `${Math.round(bytes / MIB)} MiB`;
