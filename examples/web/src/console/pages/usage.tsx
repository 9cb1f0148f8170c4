import type { UsageDay } from "bt-servant/react";
import { lazy, Suspense, useState } from "react";
import { Boundary } from "../../ui/boundary.tsx";
import { Select } from "../../ui/field.tsx";
import { Loaded, Notice, Waiting } from "../../ui/status.tsx";
import { admin } from "../client.ts";
import { count, duration, percent } from "../format.ts";
import { Empty, Page, Table } from "../layout.tsx";
import { linkTo } from "../route.ts";

const Chart = lazy(async () => ({ default: (await import("../chart.tsx")).Chart }));

type Totals = Pick<UsageDay, "tokens">;

const freshInput = ({ tokens }: Totals) => tokens.input_tokens + tokens.cache_write_tokens;
const allTokens = (day: Totals) => freshInput(day) + day.tokens.cache_read_tokens + day.tokens.output_tokens;
const ranked = (counts: Record<string, number>) => Object.entries(counts).sort(([, a], [, b]) => b - a);
const dayName = ({ day }: UsageDay) =>
  new Date(day).toLocaleDateString(undefined, { day: "numeric", month: "short", timeZone: "UTC" });

function Charts({ days }: { days: UsageDay[] }) {
  const labels = days.map(dayName);
  const of = (label: string, token: string, pick: (day: UsageDay) => number | null) => ({
    label,
    token,
    data: days.map(pick),
  });
  return (
    <div className="columns">
      <Chart
        title="Messages"
        type="bar"
        labels={labels}
        format={count}
        series={[
          of("Answered", "accent", (day) => day.turns - day.failed - day.cancelled),
          of("Stopped", "line-strong", (day) => day.cancelled),
          of("Failed", "danger", (day) => day.failed),
        ]}
      />
      <Chart
        title="Time to answer"
        type="line"
        labels={labels}
        format={duration}
        series={[
          of("Median", "accent", (day) => day.latency_ms?.p50 ?? null),
          of("95th percentile", "line-strong", (day) => day.latency_ms?.p95 ?? null),
        ]}
      />
      <Chart
        title="Tokens"
        type="bar"
        labels={labels}
        format={count}
        series={[
          of("Cached input", "accent", (day) => day.tokens.cache_read_tokens),
          of("Other input", "line-strong", freshInput),
          of("Output", "warn", (day) => day.tokens.output_tokens),
        ]}
      />
      <Chart
        title="Share of input read from the cache"
        type="line"
        labels={labels}
        format={percent}
        max={1}
        series={[of("Cache share", "accent", (day) => (allTokens(day) > 0 ? day.cache_share : null))]}
      />
    </div>
  );
}

export function Usage() {
  const [days, setDays] = useState("30");
  const usage = admin.useUsage({ query: { days } });
  const session = admin.useSession().data;
  return (
    <Page
      title="Usage"
      about="Counted by day in UTC. The newest messages take a moment to appear."
      actions={
        <Select label="Period" value={days} onChange={(event) => setDays(event.target.value)}>
          {["7", "30", "90", "365"].map((days) => (
            <option key={days} value={days}>
              Last {days} days
            </option>
          ))}
        </Select>
      }
    >
      {session?.model_connected === false && (
        <Notice tone="warn">
          No AI model is connected, so the assistant only looks things up. Set <code>ANTHROPIC_API_KEY</code> on the
          server.
        </Notice>
      )}
      <Loaded from={usage}>
        {({ days, total }) =>
          total.turns === 0 ? (
            <Empty>
              No messages in this period. <a href={linkTo("access")}>Invite a translator</a> to begin.
            </Empty>
          ) : (
            <>
              <dl className="figures">
                {Object.entries({
                  Messages: count(total.turns),
                  Failed: count(total.failed),
                  "Median answer": total.latency_ms ? duration(total.latency_ms.p50) : "–",
                  Tokens: count(allTokens(total)),
                  "Cache share": allTokens(total) > 0 ? percent(total.cache_share) : "–",
                }).map(([name, value]) => (
                  <div key={name} className="card">
                    <dt className="small muted">{name}</dt>
                    <dd>{value}</dd>
                  </div>
                ))}
              </dl>
              <Boundary
                fallback={<Notice tone="warn">The charts could not be loaded. Reload the page to see them.</Notice>}
              >
                <Suspense fallback={<Waiting />}>
                  <Charts days={days} />
                </Suspense>
              </Boundary>
              <div className="columns">
                <Table
                  label="Tools"
                  rows={ranked(total.tools)}
                  empty="No tool was called."
                  columns={{ Tool: ([name]) => <code>{name}</code>, Calls: ([, calls]) => count(calls) }}
                />
                <Table
                  label="Errors"
                  rows={ranked(total.errors)}
                  empty="No message failed."
                  columns={{ Error: ([code]) => <code>{code}</code>, Messages: ([, turns]) => count(turns) }}
                />
              </div>
              <Table
                label="Usage by day"
                rows={days.filter(({ turns }) => turns > 0).reverse()}
                empty=""
                columns={{
                  Day: dayName,
                  Messages: (day) => count(day.turns),
                  People: (day) => count(day.users),
                  Failed: (day) => count(day.failed),
                  Median: (day) => day.latency_ms && duration(day.latency_ms.p50),
                  "95th percentile": (day) => day.latency_ms && duration(day.latency_ms.p95),
                  Tokens: (day) => count(allTokens(day)),
                  "Cache share": (day) => percent(day.cache_share),
                }}
              />
            </>
          )
        }
      </Loaded>
    </Page>
  );
}
