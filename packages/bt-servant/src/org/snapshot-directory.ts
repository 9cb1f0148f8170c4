import { dayOf } from "../operations/reports.ts";
import type { Runtime } from "../runtime.ts";
import type { OrgSnapshot } from "./snapshot.ts";

export interface SnapshotDirectory {
  /** Leaves `snapshot` out while `knownVersion` is current. That costs one read by primary key. */
  revalidate(org: string, knownVersion: number | undefined): Promise<{ tokensToday: number; snapshot?: OrgSnapshot }>;
}

export const snapshotDirectory = (runtime: Runtime): SnapshotDirectory => ({
  async revalidate(org, knownVersion) {
    const { services, clock } = runtime;
    const [{ version, spent }] = await runtime.transact(() => [services.org.state(org)]);
    const tokensToday = spent?.day === dayOf(clock.now()) ? spent.tokens : 0;
    if (version === knownVersion) return { tokensToday };
    const [snapshot, { servers }] = await runtime.transact(() => [
      services.org.snapshot(org),
      services.mcp.states(org),
    ]);
    return { tokensToday, snapshot: { ...snapshot, mcpServers: servers } };
  },
});
