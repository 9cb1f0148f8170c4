import type { ImportedFile } from "@bt-servant/library/react";
import { Upload } from "lucide-react";
import { useRef, useState } from "react";
import { Input } from "../../ui/field.tsx";
import { Badge, Notice } from "../../ui/status.tsx";
import { importFile, library } from "../client.ts";
import { plural } from "../format.ts";

/** The server's limit. Reading a far larger file only to have it refused could hang the tab. */
const MAX_FILE_MIB = 12;
const UNITS = {
  scripture: "verse",
  notes: "note",
  questions: "question",
  word_links: "word link",
  words: "article",
  documents: "document",
};
const TONES = { added: "good", replaced: "good", skipped: "", failed: "bad" } as const;

const toBase64 = (file: File) =>
  new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(";base64,")[1] ?? "");
    reader.onerror = () => reject(new Error("It could not be read. For a folder, drop its files or a zip of it."));
    reader.readAsDataURL(file);
  });

export function LibraryImport({ collections }: { collections: string[] }) {
  const name = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);
  const [progress, setProgress] = useState<{ filename: string; done: number; total: number }>();
  const [outcomes, setOutcomes] = useState<(ImportedFile | string)[]>([]);

  async function importOne(collection: string, file: File): Promise<(ImportedFile | string)[]> {
    const filename = file.name;
    try {
      if (file.size > MAX_FILE_MIB * 2 ** 20) throw new Error(`It is over ${MAX_FILE_MIB} MiB. Use npm run import.`);
      const body = { filename, content_base64: await toBase64(file) };
      const result = await importFile({ path: { name: collection }, body });
      return [...result.files, ...result.warnings.map((warning) => `${filename}: ${warning}`)];
    } catch (error) {
      return [{ filename, status: "failed", count: 0, message: (error as Error).message }];
    }
  }

  async function importAll(files: File[]) {
    if (progress || !name.current?.reportValidity()) return;
    const collection = name.current.value.trim();
    setOutcomes([]);
    for (const [done, file] of files.entries()) {
      setProgress({ filename: file.name, done, total: files.length });
      const more = await importOne(collection, file);
      setOutcomes((before) => [...before, ...more]);
    }
    setProgress(undefined);
    library.refresh();
  }

  const files = outcomes.filter((outcome) => typeof outcome !== "string");
  const warnings = [...new Set(outcomes.filter((outcome) => typeof outcome === "string"))];
  const failed = files.filter(({ status }) => status === "failed").length;
  const imported = files.filter(({ status }) => TONES[status] === "good").length;

  return (
    <section className="card stack">
      <h2>Import</h2>
      <Input
        ref={name}
        label="Collection"
        required
        list="collections"
        placeholder="en_ult"
        hint="One translation or set of helps. A new name makes a new collection, and a book imported again is replaced."
      />
      <datalist id="collections">
        {collections.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <label
        className={isOver ? "drop over" : "drop"}
        onDragOver={(event) => {
          event.preventDefault();
          setOver(true);
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setOver(false);
          importAll([...event.dataTransfer.files]);
        }}
      >
        <Upload />
        <strong>Drop files here, or choose them</strong>
        <span className="small muted">USFM, notes and questions (TSV), Markdown, text, or a zip of them</span>
        <input
          type="file"
          multiple
          className="visually-hidden"
          disabled={Boolean(progress)}
          onClick={(event) => name.current?.reportValidity() || event.preventDefault()}
          onChange={({ target }) => {
            importAll([...(target.files ?? [])]);
            target.value = "";
          }}
        />
      </label>
      {progress && (
        <label className="small muted">
          Importing {progress.filename} ({progress.done + 1} of {progress.total})
          <progress max={progress.total} value={progress.total > 1 ? progress.done : undefined} />
        </label>
      )}
      {!progress && files.length > 0 && (
        <Notice tone={failed > 0 ? "bad" : "good"}>
          {plural(imported, "file")} imported{failed > 0 && `, ${failed} failed`}.
        </Notice>
      )}
      {outcomes.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it.
        <ul className="plain small stack tight outcomes" aria-label="Files" tabIndex={0}>
          {warnings.map((warning) => (
            <li key={warning}>
              <Badge tone="warn">warning</Badge> {warning}
            </li>
          ))}
          {files.map(({ filename, status, kind, count, message }) => (
            <li key={filename}>
              <Badge tone={TONES[status]}>{status}</Badge> {filename}{" "}
              <span className="muted">{message ?? (kind && plural(count, UNITS[kind]))}</span>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
