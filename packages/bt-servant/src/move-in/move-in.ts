import { validate } from "../http/errors.ts";
import { oneLine } from "../text/clean.ts";
import { type Environment, type Options, readOptions, USAGE } from "./options.ts";
import { OrgClient, RequestError } from "./org-client.ts";
import { ORG_PARTS, userPart, type Write } from "./source.ts";

/** What the command needs from its process. */
export interface Terminal {
  env: Environment;
  print(line: string): void;
  warn(line: string): void;
  wait(ms: number): Promise<unknown>;
}

const reason = (error: unknown) => oneLine(error instanceof Error ? error.message : String(error));

/** A server that is gone or refuses the key would fail everything that follows. */
const isFatal = (error: unknown) => error instanceof RequestError && [undefined, 401, 403].includes(error.status);

/** Runs the command, and resolves to its exit code: 1 if anything was not copied, 2 for wrong usage. */
export async function moveIn(args: string[], terminal: Terminal): Promise<number> {
  let options: Options | undefined;
  try {
    options = readOptions(args, terminal.env);
  } catch (error) {
    terminal.warn(`${reason(error)}\n\n${USAGE}`);
    return 2;
  }
  if (!options) {
    terminal.print(USAGE);
    return 0;
  }
  try {
    return (await copy(options, terminal)) ? 0 : 1;
  } catch (error) {
    terminal.warn(`Stopped: ${reason(error)}\nMend that and run the same command again.`);
    return 1;
  }
}

async function copy(options: Options, { print, warn, wait }: Terminal): Promise<boolean> {
  const { dryRun } = options;
  const [source, target] = [new OrgClient(options.source, wait), new OrgClient(options.target, wait)];
  // Proves both addresses and both keys before anything is written.
  for (const server of [source, target]) await server.send("GET", `${server.admin}/config`);

  const counts = { copied: 0, failed: 0 };
  const parts = [...ORG_PARTS, ...options.users.map(userPart)];
  for (const [index, part] of parts.entries()) {
    const line = (text: string) => `[${index + 1}/${parts.length}] ${oneLine(text)}`;
    const fail = (what: string, error: unknown) => {
      if (isFatal(error)) throw error;
      counts.failed += 1;
      warn(line(`${what}: FAILED. ${reason(error)}`));
    };

    let writes: Write[] | undefined;
    try {
      writes = await part.read(source);
    } catch (error) {
      fail(part.name, error);
      continue;
    }
    if (!writes?.length) print(line(`${part.name}: ${writes ? "nothing to copy" : "the source has no such route"}`));

    for (const { what, endpoint, path, body } of writes ?? []) {
      try {
        const checked = endpoint.body && validate(endpoint.body, body, "body");
        if (!dryRun) await target.send(endpoint.method, target.admin + path, checked);
        counts.copied += 1;
        print(line(`${what}: ${dryRun ? "would be copied" : "copied"}`));
      } catch (error) {
        const isGivenInCode = error instanceof RequestError && error.status === 409;
        if (isGivenInCode) print(line(`${what}: left as it is, since it is given in code here`));
        else fail(what, error);
      }
    }
  }

  const { copied, failed } = counts;
  print(
    dryRun
      ? `Dry run: ${copied} would be copied, ${failed} would fail. Nothing was written.`
      : `${copied} copied, ${failed} failed.`,
  );
  return failed === 0;
}
