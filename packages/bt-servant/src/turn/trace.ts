import type { StepRecord } from "@bt-servant/workflows";
import { cutChars } from "../text/cut.ts";
import type { StepTrace, Usage } from "./api.ts";
import type { ModelRound } from "./model-step.ts";
import type { ToolRound } from "./tool-step.ts";

const EXCERPT_CHARS = 2000;
const KINDS: string[] = ["transcribe", "prepare", "model", "tool", "check", "speak"] satisfies StepTrace["kind"][];

const excerpt = (text: string) => cutChars(text, EXCERPT_CHARS);
const kindOf = ({ name }: StepRecord) => name.split(" ")[0] ?? "";

function details(record: StepRecord): Partial<StepTrace> {
  if (record.status !== "complete") return {};
  if (kindOf(record) === "model") {
    const { model, usage, content, stopReason, startedAt = record.startedAt } = record.result as ModelRound;
    const timing = { started_at: startedAt, duration_ms: (record.endedAt ?? startedAt) - startedAt };
    const said = content.flatMap((block) => (block.type === "text" ? block.text : []));
    return { ...timing, model, usage, output: excerpt([`(${stopReason})`, ...said].join(" ")) };
  }
  if (kindOf(record) === "tool") {
    const { tool, input, content, isError } = record.result as ToolRound;
    return { tool, input, output: excerpt(content), ...(isError && { error: "The tool call failed." }) };
  }
  const { error } = (record.result ?? {}) as { error?: string };
  return error ? { error } : {};
}

/** A turn's workflow steps, as operators see them. */
export const traceOf = (records: readonly StepRecord[], now: number): StepTrace[] =>
  records
    .filter((record) => KINDS.includes(kindOf(record)))
    .map((record) => ({
      name: record.name,
      kind: kindOf(record) as StepTrace["kind"],
      started_at: record.startedAt,
      duration_ms: (record.endedAt ?? now) - record.startedAt,
      attempts: record.failures.length + (record.status === "complete" ? 1 : 0),
      error: record.status === "complete" ? undefined : (record.failures.at(-1)?.code ?? record.failures.at(-1)?.name),
      ...details(record),
    }));

export const excerptOfInput = (input: unknown): string => excerpt(JSON.stringify(input));

export const toolsCalled = (records: readonly StepRecord[]): string[] =>
  records.flatMap((record) => {
    const round = kindOf(record) === "tool" ? (record.result as ToolRound | undefined) : undefined;
    return round?.known ? [round.tool, ...round.effects.calls] : (round?.effects.calls ?? []);
  });

export function usageOf(steps: { usage?: Usage }[]): Usage {
  const sum = (kind: keyof Usage) => steps.reduce((total, step) => total + (step.usage?.[kind] ?? 0), 0);
  return {
    input_tokens: sum("input_tokens"),
    output_tokens: sum("output_tokens"),
    cache_read_tokens: sum("cache_read_tokens"),
    cache_write_tokens: sum("cache_write_tokens"),
  };
}
