import { WebStandardStreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js";
import { createMcpHandler, McpServer } from "@modelcontextprotocol/server";
import { createServer } from "@modelcontextprotocol/server-everything/dist/server/index.js";
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { listen } from "../testing/listen.ts";
import { startMcpRig } from "../testing/mcp-rig.ts";

async function rigWith(handle) {
  const { url, close } = await listen((request) => handle(request));
  onTestFinished(close);
  const rig = await startMcpRig();
  await rig.register({ url });
  expect((await rig.servers("?discover=true"))[0].discovery_error).toBeNull();
  return rig;
}

test("works with server-everything, also after it restarts, and generates no code", async () => {
  let transport: WebStandardStreamableHTTPServerTransport;
  async function boot() {
    const { server, cleanup } = createServer();
    transport = new WebStandardStreamableHTTPServerTransport({ sessionIdGenerator: () => crypto.randomUUID() });
    await server.connect(transport);
    onTestFinished(() => cleanup());
  }
  await boot();
  const methods = new Set();
  const rig = await rigWith((request) => methods.add(request.method) && transport.handleRequest(request));

  expect(await rig.call("echo", { message: "Ruth 📖" })).toBe("Echo: Ruth 📖");
  expect(await rig.call("get-sum", { a: "one" })).toEqual({ thrown: expect.stringContaining("get-sum failed") });
  expect(await rig.call("get-tiny-image", {})).toContain('"data":"(left out)"');
  expect(await rig.call("get-resource-links", { count: 1 })).toContain('"type":"resource_link"');

  await boot();
  const generate = vi.spyOn(globalThis, "Function");
  onTestFinished(() => generate.mockRestore());
  expect(JSON.parse(await rig.call("get-structured-content", { location: "Chicago" }))).toHaveProperty("humidity");
  await rig.servers("?discover=true");
  // Ajv, the SDK's default validator, compiles functions of `self` and `scope`.
  expect(generate.mock.calls.filter(([first]) => first === "self")).toEqual([]);
  expect([...methods]).toEqual(["POST"]);
});

test("works with a server that speaks only 2026-07-28", async () => {
  const inputSchema = z.object({ book: z.string().meta({ "x-mcp-header": "Book" }) });
  const handler = createMcpHandler(
    () => {
      const server = new McpServer({ name: "modern", version: "1" });
      server.registerTool("read", { inputSchema }, ({ book }) => ({ content: [{ type: "text", text: book }] }));
      return server;
    },
    { legacy: "reject" },
  );
  const books = [];
  const rig = await rigWith((request) => books.push(request.headers.get("mcp-param-book")) && handler.fetch(request));
  books.length = 0;
  for (const book of ["Ruth", "रूत", " a\nb"]) expect(await rig.call("read", { book })).toBe(book);
  expect(books).toEqual(["Ruth", "=?base64?4KSw4KWC4KSk?=", "=?base64?IGEKYg==?="]);
  expect(await rig.call("read", {})).toEqual({ thrown: expect.stringContaining("book") });
});
