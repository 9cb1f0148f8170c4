import { CircleAlert, CircleCheck, Info, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

export type Tone = "good" | "warn" | "bad" | "";

/** Whatever a hook or an action fails with. */
export interface Failure {
  message: string;
  code?: string;
}

export const Badge = ({ tone = "", children }: { tone?: Tone; children: ReactNode }) => (
  <span className={`badge ${tone}`}>{children}</span>
);

export function Notice({ tone = "", icon, children }: { tone?: Tone; icon?: LucideIcon; children: ReactNode }) {
  const Icon = icon ?? { good: CircleCheck, warn: CircleAlert, bad: CircleAlert, "": Info }[tone];
  return (
    <div className={`notice ${tone}`} role={tone === "bad" ? "alert" : "status"}>
      <Icon />
      <div className="grow">{children}</div>
    </div>
  );
}

export function Problem({ error }: { error: Failure | undefined }) {
  if (!error) return null;
  const isNetwork = typeof error.code !== "string" || error.code === "NETWORK_ERROR";
  return (
    <Notice tone="bad">{isNetwork ? "The server could not be reached. Check your connection." : error.message}</Notice>
  );
}

export const Waiting = ({ children = "Loading…" }: { children?: ReactNode }) => (
  <p className="row small muted">
    <span className="pulse" />
    {children}
  </p>
);

/** Shows a hook's data once it has some, and otherwise why not. */
export function Loaded<T>({ from, children }: { from: { data?: T; error?: Failure }; children(data: T): ReactNode }) {
  return (
    <>
      <Problem error={from.error} />
      {from.data === undefined ? !from.error && <Waiting /> : children(from.data)}
    </>
  );
}
