import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { onTestFinished } from "vitest";
import { claudeDouble } from "../../../packages/bt-servant/src/testing/claude.ts";
import { apiClient } from "../../../packages/bt-servant/src/testing/client.ts";
import { listen } from "../../../packages/bt-servant/src/testing/listen.ts";
import { sinkDouble } from "../../../packages/bt-servant/src/testing/sink.ts";

const ENGINE_KEY = "test-engine-key";
export const USER = "/api/v1/orgs/river/users/ana";
export const NEVER = new Promise(() => {});
export const chat = (message, fields) => ({ client_id: "test", org: "river", user_id: "ana", message, ...fields });

/** One data folder and one set of doubles, on which a test starts real processes of the built example. */
export async function deployment(variables = {}, cleanUp = async () => {}) {
  const [claude, sink, children] = [claudeDouble(), sinkDouble(), []];
  const [model, receiver] = await Promise.all([listen(claude.handle), listen(sink.handle)]);
  const DATA_DIR = mkdtempSync(join(tmpdir(), "bt-servant-node-"));
  const usual = { DATA_DIR, PORT: "0", ENGINE_API_KEY: ENGINE_KEY, ALLOW_PRIVATE_URLS: "true" };
  onTestFinished(async () => {
    await Promise.all(children.map((child) => child.end("SIGKILL")));
    await Promise.all([model.close(), receiver.close(), cleanUp()]);
    rmSync(DATA_DIR, { recursive: true });
  });

  async function start(more = {}) {
    const env = { ...usual, ANTHROPIC_API_KEY: "test", ANTHROPIC_BASE_URL: model.url, ...variables, ...more };
    const child = spawn(process.execPath, [join(import.meta.dirname, "../src/main.ts")], { env });
    const exited = once(child, "close");
    const server = {
      output: "",
      /** Sends a signal, and gives the exit code. */
      end: async (signal) => (await Promise.all([child.kill(signal), exited]))[1][0],
    };
    children.push(server);
    const origin = await new Promise((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr]) {
        stream.on("data", (chunk) => {
          server.output += chunk;
          const [, address] = /listening on (\S+)\n/.exec(server.output) ?? [];
          if (address) resolve(address);
        });
      }
      exited.then(() => reject(new Error(server.output)));
    });
    const api = apiClient(fetch, { origin, token: ENGINE_KEY });
    const delivery = { progress_callback_url: receiver.url, progress_mode: "complete" };
    return Object.assign(server, {
      origin,
      api,
      stream: ({ message }, fields) => api.stream("POST", "/api/v1/chat/stream", chat(message, fields)),
      callback: ({ message, marker }, fields) =>
        api.post("/api/v1/chat/callback", chat(message, { ...delivery, message_key: marker, ...fields })),
    });
  }
  return { start, sink, script: claude.script };
}

/** A deployment on an empty PostgreSQL database of its own. */
export async function postgresDeployment(variables) {
  const admin = new pg.Client(process.env.TEST_DATABASE_URL);
  await admin.connect();
  const name = `test_${crypto.randomUUID().slice(0, 8)}`;
  await admin.query(`create database ${name}`);
  const DATABASE_URL = Object.assign(new URL(process.env.TEST_DATABASE_URL), { pathname: name }).href;
  const drop = () => admin.query(`drop database ${name} with (force)`).finally(() => admin.end());
  const disconnectAll = () =>
    admin.query("select pg_terminate_backend(pid, 10000) from pg_stat_activity where datname = $1", [name]);
  return { ...(await deployment({ DATABASE_URL, ...variables }, drop)), disconnectAll };
}
