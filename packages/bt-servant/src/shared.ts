import { systemClock } from "@bt-servant/workflows";
import { createAccess } from "./auth/access.ts";
import type { ServantConfig } from "./config.ts";
import { describeIssues } from "./http/errors.ts";
import { consoleLogger, describeError } from "./log.ts";
import { SnapshotCache } from "./org/snapshot-cache.ts";
import type { Shared } from "./runtime.ts";
import { settingsSchema } from "./settings.ts";

/** The caller fills in `orgs` and `conversations`, since where they live is the host's affair. */
export function createShared(config: ServantConfig): Shared {
  const parsed = settingsSchema.safeParse(config.settings ?? {});
  if (!parsed.success) throw new TypeError(`Bad setting. ${describeIssues(parsed.error, "settings")}`);
  const settings = parsed.data;
  const logger = config.logger ?? consoleLogger;
  const shared = {
    config,
    settings,
    clock: config.clock ?? systemClock,
    log(level, event, fields) {
      try {
        logger(level, event, { environment: settings.environment, ...fields });
      } catch (error) {
        // A host's broken logger is no reason to fail a turn.
        consoleLogger("error", "logger.failed", describeError(error));
      }
    },
    // Workers refuse a `fetch` that is called as some object's method.
    fetch: (input, init) => (config.fetch ?? fetch)(input, init),
  } as Shared;
  shared.access = createAccess(shared);
  shared.snapshots = new SnapshotCache(shared);
  return shared;
}
