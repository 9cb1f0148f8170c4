import type { Collection } from "@bt-servant/library/react";
import { useState } from "react";
import { Confirm } from "../../ui/confirm.tsx";
import { Form, Input } from "../../ui/field.tsx";
import { Loaded, Problem } from "../../ui/status.tsx";
import { library } from "../client.ts";
import { plural } from "../format.ts";
import { Page, Table } from "../layout.tsx";
import { LibraryImport } from "./library-import.tsx";

function contents({ holds: { scripture, notes, questions, words, documents } }: Collection): string {
  const parts = [
    scripture && `${plural(scripture.books.length, "book")} (${plural(scripture.count, "verse")})`,
    notes && plural(notes.count, "note"),
    questions && plural(questions.count, "question"),
    words && plural(words.count, "article"),
    documents && plural(documents.count, "document"),
  ];
  return parts.filter(Boolean).join(", ");
}

const Hits = ({ q }: { q: string }) => (
  <Loaded from={library.useSearch({ query: { q, limit: "10" } })}>
    {({ hits }) => (
      <>
        <p className="small muted" role="status">
          {hits.length === 0 ? "Nothing was found." : `The best ${plural(hits.length, "result")}`}
        </p>
        {hits.map(({ collection, kind, reference, title, text }, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: hits have no id.
          <article key={index}>
            <h3>
              <bdi>{reference ?? title}</bdi>{" "}
              <span className="small muted">
                {collection} · {kind}
              </span>
            </h3>
            <p className="excerpt" dir="auto">
              {text}
            </p>
          </article>
        ))}
      </>
    )}
  </Loaded>
);

export function Library() {
  const collections = library.useCollections();
  const remove = library.useDeleteCollection();
  const [q, setQ] = useState("");
  return (
    <Page
      title="Library"
      about="The Scripture and helps that the assistant quotes from, and checks quotations against."
    >
      <Problem error={remove.error} />
      <Loaded from={collections}>
        {({ collections }) => (
          <Table
            label="Collections"
            rows={collections}
            empty="The library is empty. Import a translation below."
            columns={{
              Collection: ({ name, label }) => (
                <span>
                  <strong>{name}</strong> <bdi className="small muted">{label}</bdi>
                </span>
              ),
              Language: ({ language }) => language,
              Holds: contents,
              Licence: ({ licence }) => licence,
              Actions: ({ name }) => (
                <Confirm
                  action="Delete"
                  label={`Delete ${name}`}
                  question={`Delete ${name}?`}
                  consequence="Everything in it is deleted, and quotations can no longer be checked against it."
                  onConfirm={() => remove.mutate({ path: { name } })}
                />
              ),
            }}
          />
        )}
      </Loaded>
      <div className="columns">
        <LibraryImport collections={collections.data?.collections.map(({ name }) => name) ?? []} />
        <section className="card stack">
          <h2>Search</h2>
          <Form className="comment" onSave={(field) => setQ(field("q"))}>
            <Input label="Words to find" name="q" type="search" maxLength={500} />
            <button type="submit" className="button">
              Search
            </button>
          </Form>
          {q ? (
            <Hits q={q} />
          ) : (
            <p className="small muted">This is the search that the assistant uses. It ignores case and accents.</p>
          )}
        </section>
      </div>
    </Page>
  );
}
