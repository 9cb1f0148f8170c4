/// <reference types="@cloudflare/workers-types" />
import { DurableObject } from "cloudflare:workers";
import { type AlarmDispatcher, createAlarmDispatcher, durableObjectAdapter } from "@bt-servant/workflows/cloudflare";
import { type DatabaseFragment, migrate } from "@bt-servant/workflows/database";
import type { Access } from "../../auth/caller.ts";
import type { ServantConfig } from "../../config.ts";
import { type ConversationAddress, conversationKey } from "../../conversation/address.ts";
import { type ConversationDirectory, localConversations } from "../../conversation/directory.ts";
import { createFrontDoor } from "../../front-door.ts";
import { again } from "../../http/again.ts";
import { ServantError } from "../../http/errors.ts";
import { localOrgs, type OrgDirectory } from "../../org/directory.ts";
import type { Shared } from "../../runtime.ts";
import { assemble, type ServantFragments, type ServantOptions } from "../../servant.ts";
import { createShared } from "../../shared.ts";
import { alarmCheckWorkflow } from "./alarm-check.ts";
import { onOneTimer } from "./one-timer.ts";
import { rememberingAnswers } from "./org-answers.ts";

/** A binding to a Durable Object class. */
export interface ObjectNamespace {
  getByName(name: string): { fetch(request: Request): Promise<Response> };
  get(id: DurableObjectId): { fetch(request: Request): Promise<Response> };
}

/** What a Worker decides. */
export interface CloudflareSetup {
  config: ServantConfig;
  /** Bindings to the host's `Conversation` and `Org` classes. */
  conversations: ObjectNamespace;
  orgs: ObjectNamespace;
  /** Has each alarm do its work inside a request to its own object, where outside calls fail from alarms. */
  alarmsThroughFetch?: boolean;
  /** Mounts more fragments in each conversation's object, on the same adapter. `forward` reaches their routes. */
  extend?(servant: ServantFragments, options: ServantOptions): DatabaseFragment[];
}

/** A Durable Object class for the Worker to extend and export. */
export type ServantObjectClass = new (
  ctx: DurableObjectState,
  env: unknown,
) => DurableObject & { fetch(request: Request): Promise<Response> };

/** The parts of a Worker that serves the assistant. */
export interface CloudflareHost {
  /** Serves `/health`, `/api/v1/*` and `/api/workflows/*`. */
  fetch(request: Request): Promise<Response>;
  /** Hands a request to a conversation's object, unchecked, for the fragments that `extend` added. */
  forward(conversation: ConversationAddress, request: Request): Promise<Response>;
  /** For fragments in objects of their own. */
  access: Access;
  Conversation: ServantObjectClass;
  Org: ServantObjectClass;
}

const ALARM_URL = "https://object.invalid/alarm";

type Directory = Record<string, (name: string, ...args: unknown[]) => Promise<unknown>>;

/** A directory whose every method goes to the object that its first argument names. */
const remote = <T>(namespace: ObjectNamespace): T =>
  new Proxy({} as T & object, {
    get:
      (_, method) =>
      (name: string, ...args: unknown[]) =>
        again(() =>
          (namespace.getByName(name) as unknown as { ask: Directory[string] }).ask(String(method), [name, ...args]),
        ),
  });

/**
 * Hosts the assistant on Cloudflare, with one Durable Object for each conversation and one for each org.
 * `setup` runs once in each isolate, at its first request.
 *
 * @example
 * const host = createCloudflareHost(() => ({ config, conversations: env.CONVERSATIONS, orgs: env.ORGS }));
 * export class Conversation extends host.Conversation {}
 * export class Org extends host.Org {}
 * export default { fetch: host.fetch };
 */
export function createCloudflareHost(setup: () => CloudflareSetup): CloudflareHost {
  let isolate: (CloudflareSetup & { shared: Shared; frontDoor(request: Request): Promise<Response> }) | undefined;

  function open() {
    if (isolate) return isolate;
    const given = setup();
    const { conversations, orgs } = given;
    const shared = createShared(given.config);
    shared.orgs = remote<OrgDirectory>(orgs);
    shared.conversations = remote<ConversationDirectory>(conversations);
    const frontDoor = createFrontDoor(shared, {
      conversation: (key, request) => conversations.getByName(key).fetch(request),
      org: (org, request) => orgs.getByName(org).fetch(request),
      workflows(request) {
        const query = new URL(request.url).searchParams;
        const [key, org] = [query.get("conversation"), query.get("org")];
        if (key || org) return (key ? conversations.getByName(key) : orgs.getByName(org ?? "")).fetch(request);
        throw new ServantError("VALIDATION_ERROR", "conversation: name the object to ask, or give org in its place");
      },
    });
    isolate = { ...given, shared, frontDoor };
    return isolate;
  }

  const objectClass = (holds: "conversations" | "orgs") =>
    class extends DurableObject {
      #opened:
        | Promise<{ fragments: DatabaseFragment[]; dispatcher: AlarmDispatcher; directory: Directory }>
        | undefined;

      #open() {
        this.#opened ??= this.ctx.blockConcurrencyWhile(async () => {
          const { shared, extend } = open();
          const options = { databaseAdapter: durableObjectAdapter(this.ctx) };
          const { runtime, ...servant } = assemble({ ...shared, clock: onOneTimer(shared.clock) }, options, holds);
          const { fragment, workflows } = servant;
          const extras = (holds === "conversations" && extend?.(servant, options)) || [];
          await migrate(workflows.fragment, fragment, ...extras);
          if (holds === "orgs") runtime.orgs = rememberingAnswers(localOrgs(runtime), this.ctx.storage.sql, shared);
          else workflows.register(alarmCheckWorkflow(servant.services.assistant));
          const directory = (holds === "orgs" ? runtime.orgs : localConversations(runtime)) as unknown as Directory;
          const dispatcher = createAlarmDispatcher(workflows.runner, this.ctx);
          return { fragments: [fragment, ...extras, workflows.fragment], dispatcher, directory };
        });
        return this.#opened;
      }

      /** Any request resumes unfinished work, so nothing rests on alarms alone. */
      async #resume() {
        const opened = await this.#open();
        await opened.dispatcher.resume();
        return opened;
      }

      #isEmpty(): boolean {
        const tables = this.ctx.storage.sql.exec("select 1 from sqlite_master where name = 'fragno_db_settings'");
        return tables.toArray().length === 0;
      }

      override async fetch(request: Request): Promise<Response> {
        if (request.url === ALARM_URL) {
          await (await this.#open()).dispatcher.alarm();
          return new Response();
        }
        const { fragments } = await this.#resume();
        const { pathname } = new URL(request.url);
        const fragment = fragments.find(({ mountRoute }) => pathname.startsWith(`${mountRoute}/`));
        // Fragno reads a clone of the body and never the body itself, so the copy would only cost time and memory.
        if (fragment === fragments[0]) request.clone = (() => request) as Request["clone"];
        return fragment?.handler(request) ?? new ServantError("NOT_FOUND", "There is no such route.").toResponse();
      }

      override async alarm(): Promise<void> {
        const { alarmsThroughFetch, [holds]: namespace } = open();
        if (alarmsThroughFetch) await namespace.get(this.ctx.id).fetch(new Request(ALARM_URL));
        else await (await this.#open()).dispatcher.alarm();
      }

      async ask(method: string, args: [string, ...unknown[]]): Promise<unknown> {
        // Anyone can send a made-up key for a made-up org, and that must not create a database.
        if (method === "findKey" && !this.#opened && this.#isEmpty()) return undefined;
        return (await this.#resume()).directory[method]?.(...args);
      }
    } as ServantObjectClass;

  return {
    fetch: (request) => open().frontDoor(request),
    forward: (conversation, request) => open().conversations.getByName(conversationKey(conversation)).fetch(request),
    access: {
      identify: (headers) => open().shared.access.identify(headers),
      log: (...line) => open().shared.log(...line),
    },
    Conversation: objectClass("conversations"),
    Org: objectClass("orgs"),
  };
}
