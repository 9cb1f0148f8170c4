import type { Citation } from "bt-servant/react";
import { Markdown } from "../conversation/markdown.tsx";
import { Sheet } from "../ui/sheet.tsx";
import { Loaded, Notice } from "../ui/status.tsx";
import { library } from "./client.ts";

/** Notes point to other resources with `[[rc://…]]`, which leads nowhere here. */
const withoutResourceLinks = (note: string) =>
  note.replace(/ ?\([^()\n]{0,40}\[\[rc:[^()]*\)/g, "").replace(/\[\[rc:[^\]]*\/([^\]/]*)\]\]/g, "$1");

export function Passage({ citation, onClose }: { citation: Citation; onClose(): void }) {
  const { reference, source, status } = citation;
  const passage = library.usePassage({ query: { reference } });
  const notes = library.useNotes({ query: { reference } });
  const isQuoted = ({ collection }: { collection: string }) => Number(collection === source);

  return (
    <Sheet title={reference} onClose={onClose}>
      {status === "differs" && (
        <Notice tone="warn">The answer did not quote this passage exactly. Rely on the source’s wording.</Notice>
      )}
      {status === "unverified" && (
        <Notice tone="warn">The quotation could not be compared with its source. Check it before you use it.</Notice>
      )}
      {passage.error?.code === "NOT_FOUND" ? (
        <p className="muted">{passage.error.message}</p>
      ) : (
        <Loaded from={passage}>
          {({ passages }) =>
            passages
              .toSorted((a, b) => isQuoted(b) - isQuoted(a))
              .map(({ collection, reference, label, language, verses }) => (
                <section key={collection + reference} className="stack tight">
                  <h3 className="small muted">
                    <bdi>{label ?? collection}</bdi>
                  </h3>
                  <p className="scripture" dir="auto" lang={language ?? undefined}>
                    {verses.map(({ chapter, verse, text }) => (
                      <span key={`${chapter}:${verse}`}>
                        <sup className="verse">{verse}</sup>
                        {text}{" "}
                      </span>
                    ))}
                  </p>
                </section>
              ))
          }
        </Loaded>
      )}
      <section className="stack tight">
        <h3>Translation notes</h3>
        {notes.error?.code === "NOT_FOUND" || notes.data?.notes.length === 0 ? (
          <p className="muted">The library has no notes on this passage.</p>
        ) : (
          <Loaded from={notes}>
            {({ notes }) =>
              notes.map(({ collection, id, reference, quote, note }) => (
                <article key={collection + reference + id + quote} className="card stack tight">
                  <p className="small muted">
                    {reference} · <bdi>{collection}</bdi>
                  </p>
                  {quote && (
                    <p className="scripture" dir="auto">
                      {quote}
                    </p>
                  )}
                  <Markdown text={withoutResourceLinks(note)} />
                </article>
              ))
            }
          </Loaded>
        )}
      </section>
    </Sheet>
  );
}
