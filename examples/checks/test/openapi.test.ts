import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { createLibrary, libraryApi, libraryEndpoints } from "@bt-servant/library";
import { Validator } from "@seriousme/openapi-schema-validator";
import { expect, test } from "vitest";
import { openApiChecker } from "../../../packages/bt-servant/src/testing/openapi-check.ts";
import { startRig } from "../../../packages/bt-servant/src/testing/rig.ts";
import { ROOT } from "./workspace.ts";

async function startWithLibrary() {
  const current = {};
  const rig = await startRig({
    mounts: [{ endpoints: libraryEndpoints, handler: (request) => current.library.handler(request) }],
    extend({ services: { access } }, databaseAdapter) {
      current.library = createLibrary({ access }, { databaseAdapter });
      return current.library.migrate();
    },
  });
  return { ...rig, document: (await rig.api.get("/api/v1/openapi.json")).json };
}

test("the document is valid OpenAPI 3.1, and each of its references leads somewhere", async () => {
  const { document } = await startWithLibrary();
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");

  // Rules of the specification that its schema cannot state.
  const shapes = Object.keys(document.paths).map((path) => path.replace(/{\w+}/g, "{}"));
  expect(shapes.filter((shape, index) => shapes.indexOf(shape) !== index)).toEqual([]);
  const references = [...JSON.stringify(document).matchAll(/"\$ref":"([^"]*)"/g)].map(([, target]) => target);
  expect([...new Set(references)].filter((target) => !target.startsWith("#/components/"))).toEqual([]);
});

test("every route of the library answers as the document says", async () => {
  const { api, document } = await startWithLibrary();
  const check = openApiChecker(document);
  const unused = new Set(Object.keys(libraryApi));

  async function call(name, input) {
    const { method, path: pattern } = libraryApi[name];
    const path = `/api/v1${pattern}`.replace(":org", "river").replace(":name", "sample").replace(":id", "guide");
    const answer = await (method === "GET"
      ? api.get(`${path}?${new URLSearchParams(input)}`)
      : api.request(method, path, input));
    expect(answer.status, answer.text).toBe(200);
    check(method, path, answer);
    // An empty list would match any schema, and a route that the document lacks would not be checked.
    if (method === "GET") expect(Object.values(answer.json), name).not.toContainEqual([]);
    expect(() => check(method, path, { status: 200, json: {} }), name).toThrow("breaks the OpenAPI document");
    unused.delete(name);
  }

  await call("createCollection", { name: "sample", language: "en" });
  await call("updateCollection", { label: "Sample", credit: null });
  const sample = join(ROOT, "packages/library/sample");
  for (const file of readdirSync(sample, { recursive: true }).filter((path) => /\.(usfm|tsv|md)$/.test(path))) {
    const path = join(sample, file);
    await call("importFile", { filename: relative(ROOT, path), content_base64: readFileSync(path, "base64") });
  }
  await call("addDocument", { document_id: "guide", name: "Guide", text: "Keep faith short.", metadata: { year: 1 } });
  for (const name of ["listCollections", "countCollection", "listIds", "resources"]) await call(name);
  for (const name of ["passage", "notes", "questions", "wordLinks", "originalWords"]) {
    await call(name, { reference: "Titus 1" });
  }
  await call("words", { term: "faith" });
  await call("lemma", { lemma: "πίστις" });
  await call("document", { document_id: "guide" });
  await call("search", { q: "faith" });
  await call("deleteDocument");
  await call("deleteCollection");
  expect([...unused]).toEqual([]);
});
