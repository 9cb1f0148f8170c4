import type { HandlerContext } from "@bt-servant/workflows/database";
import { defineRoutes } from "@fragno-dev/core";
import { route, ServantError } from "bt-servant/kit";
import { libraryApi as api } from "./api.ts";
import { libraryDefinition } from "./definition.ts";
import { readDocument } from "./formats/prose.ts";
import type { Kind } from "./formats/resource.ts";
import { importUpload } from "./import/import-upload.ts";
import { lookUps } from "./look-up/look-ups.ts";
import { pack } from "./store/chunks.ts";
import { describeCollection } from "./store/contents.ts";
import { openShelves } from "./store/shelves.ts";
import { excerpt } from "./text/fold.ts";

/** A document goes by the id that it was given, and anything else by kind and key: `notes:TIT`. */
const resourceId = ({ kind, key }: { kind: Kind; key: string }) => (kind === "documents" ? key : `${kind}:${key}`);

function decodeBase64(text: string): Uint8Array {
  // Buffer skips what it cannot read, which would import a damaged file as if it were whole.
  if (/[^\w+/=\s-]|=\s*[^=\s]/.test(text)) throw new ServantError("VALIDATION_ERROR", "content_base64: is not base64");
  return Buffer.from(text, "base64");
}

export const libraryRoutes = defineRoutes(libraryDefinition).create(({ config, services, serviceDeps: { access } }) => {
  const open = (context: HandlerContext, { org }: { org: string }) =>
    openShelves(context, services.store, config.index, org);

  async function resourcesOf(context: HandlerContext, { org, name }: { org: string; name: string }) {
    const { run } = open(context, { org });
    const collection = await run((store) => store.getCollection(org, name));
    const resources = await run((store) => store.listResources(org, name));
    return { collection: collection.name, resources: resources.filter(({ kind }) => kind !== "alignment") };
  }

  const lookUpRoutes = (
    ["resources", "notes", "questions", "words", "wordLinks", "originalWords", "lemma", "document", "search"] as const
  ).map((name) =>
    route(api[name], access, function ({ params, query }) {
      return lookUps[name](open(this, params), query as never);
    }),
  );

  return [
    ...lookUpRoutes,

    route(api.passage, access, async function ({ params, query }) {
      const answer = await lookUps.passage(open(this, params), query);
      if (answer.passages.length === 0) throw new ServantError("NOT_FOUND", answer.notice ?? "");
      return answer;
    }),

    route(api.listCollections, access, function ({ params }) {
      return lookUps.resources(open(this, params), undefined);
    }),

    route(api.createCollection, access, async function ({ params, body: { name, ...given } }) {
      const saved = await open(this, params).run((store) => store.save(params.org, name, { given, expect: "absent" }));
      return { collection: describeCollection(saved.collection) };
    }),

    route(api.updateCollection, access, async function ({ params: { org, name }, body: given }) {
      const saved = await open(this, { org }).run((store) => store.save(org, name, { given, expect: "present" }));
      return { collection: describeCollection(saved.collection) };
    }),

    route(api.deleteCollection, access, async function ({ params: { org, name } }) {
      await open(this, { org }).run((store) => store.deleteCollection(org, name));
      return { message: `Deleted the collection "${name}".` };
    }),

    route(api.countCollection, access, async function ({ params: { org, name } }) {
      const collection = describeCollection(await open(this, { org }).run((store) => store.getCollection(org, name)));
      return { collection: collection.name, count: collection.count };
    }),

    route(api.listIds, access, async function ({ params }) {
      const { collection, resources } = await resourcesOf(this, params);
      return { collection, count: resources.length, ids: resources.map(resourceId).sort() };
    }),

    route(api.importFile, access, function ({ params, body: { filename, content_base64, ...options } }) {
      const upload = { path: filename.replaceAll("\\", "/"), bytes: decodeBase64(content_base64) };
      return importUpload(open(this, params), params.name, upload, options);
    }),

    route(api.addDocument, access, async function ({ params: { org, name }, body }) {
      const { document_id, metadata } = body;
      if (
        !body.text.isWellFormed() ||
        body.text.includes("\0") ||
        /(?<!\\)(?:\\\\)*\\u(?:0000|d[89a-f])/.test(JSON.stringify(metadata ?? {}))
      ) {
        throw new ServantError("VALIDATION_ERROR", "text, metadata: must not hold U+0000 or half of a character");
      }
      const resources = [
        await pack(document_id, readDocument(document_id, body.text, body.name, metadata ?? undefined)),
      ];
      const { collection, replaced } = await open(this, { org }).run((store) => store.save(org, name, { resources }));
      return { collection: collection.name, document_id, replaced: replaced.includes(true) };
    }),

    route(api.deleteDocument, access, async function ({ params }) {
      const { org, name, id } = params;
      const matching = (await resourcesOf(this, params)).resources.filter((resource) => resourceId(resource) === id);
      const found = matching.find(({ kind }) => kind === "documents") ?? matching[0];
      if (!found)
        throw new ServantError("NOT_FOUND", `The collection "${name}" holds nothing with the id "${excerpt(id)}".`);
      const kinds: Kind[] = found.kind === "scripture" ? ["scripture", "alignment"] : [found.kind];
      const resources = kinds.map((kind) => ({ kind, key: found.key, count: 0, chunks: [] }));
      await open(this, params).run((store) => store.save(org, name, { resources, expect: "present" }));
      return { message: `Deleted "${id}".` };
    }),
  ];
});
