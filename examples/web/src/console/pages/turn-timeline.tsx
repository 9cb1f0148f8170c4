import type { Turn } from "bt-servant/react";
import { Answer } from "../../conversation/answer.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { Loaded, Notice } from "../../ui/status.tsx";
import { admin } from "../client.ts";
import { count, dateTime, duration } from "../format.ts";
import { TurnStatus } from "../layout.tsx";

const KINDS = {
  transcribe: "Transcribe",
  prepare: "Prepare",
  model: "Model",
  tool: "Tool",
  check: "Check quotations",
  speak: "Speak",
};

function Steps({ steps }: Pick<Turn, "steps">) {
  const start = Math.min(...steps.map((step) => step.started_at));
  const span = Math.max(1, ...steps.map((step) => step.started_at + step.duration_ms - start));
  const share = (ms: number) => `${(100 * ms) / span}%`;
  return (
    <ol className="plain timeline" aria-label="Steps">
      {steps.map(({ name, kind, tool, model, started_at, duration_ms, attempts, usage, error, input, output }) => (
        <li key={name}>
          <details>
            <summary>
              <span>
                {KINDS[kind]} <code className="muted">{tool}</code>
                {error && " (failed)"}
              </span>
              <span className="small muted">{duration(duration_ms)}</span>
              <span className="track">
                <span
                  className={error ? "failed" : kind}
                  style={{ marginInlineStart: share(started_at - start), width: share(duration_ms) }}
                />
              </span>
            </summary>
            <div className="stack tight small">
              <p className="muted">
                {[
                  `Began at ${duration(started_at - start)}`,
                  attempts > 1 && `${attempts} attempts`,
                  model,
                  usage &&
                    `${count(usage.input_tokens + usage.cache_write_tokens)} tokens in, ${count(usage.cache_read_tokens)} cached, ${count(usage.output_tokens)} out`,
                ]
                  .filter(Boolean)
                  .join(" · ")}
              </p>
              {error && <Notice tone="warn">{error}</Notice>}
              {input && (
                <>
                  <h4>Input</h4>
                  <pre>{input}</pre>
                </>
              )}
              {output && (
                <>
                  <h4>Output</h4>
                  <pre>{output}</pre>
                </>
              )}
            </div>
          </details>
        </li>
      ))}
    </ol>
  );
}

export function TurnTimeline({ onClose, ...path }: { conversation: string; messageId: string; onClose(): void }) {
  return (
    <Sheet title="One turn" onClose={onClose}>
      <Loaded from={admin.useTurn({ path })}>
        {({ message, status, created_at, duration_ms, response, error, feedback, steps }) => (
          <>
            <p className="row small muted">
              <TurnStatus status={status} />
              {dateTime(created_at)}
              {duration_ms !== undefined && ` · ${duration(duration_ms)}`}
            </p>
            <div className="question">
              <p dir="auto">{message || "Voice message"}</p>
            </div>
            {error && (
              <Notice tone="warn">
                {error.message} <code>{error.code}</code>
              </Notice>
            )}
            {feedback && (
              <Notice tone={feedback.rating === "up" ? "good" : "warn"}>
                Rated {feedback.rating === "up" ? "good" : "poor"}. <bdi>{feedback.comment}</bdi>
              </Notice>
            )}
            {steps.length > 0 && (
              <section className="stack tight">
                <h3>Steps</h3>
                <p className="small muted">Open one to see what went in and came out.</p>
                <Steps steps={steps} />
              </section>
            )}
            {response && (
              <section className="stack tight">
                <h3>Answer</h3>
                <Answer text={response.responses.join("\n")} citations={response.citations ?? []} />
              </section>
            )}
          </>
        )}
      </Loaded>
    </Sheet>
  );
}
