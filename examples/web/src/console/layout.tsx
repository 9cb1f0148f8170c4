import { ArrowLeft, Check, Copy } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Badge, type Tone } from "../ui/status.tsx";
import { dateTime } from "./format.ts";
import { linkTo } from "./route.ts";

interface PageProps {
  title: string;
  about?: ReactNode;
  /** The page that this one lies under. */
  parent?: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, about, parent, actions, children }: PageProps) {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${title} · BT Servant console`;
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [title]);
  return (
    <div className="page stack">
      <header className="row apart">
        <div className="stack tight">
          {parent && (
            <a className="row small back" href={linkTo(parent)}>
              <ArrowLeft />
              All {parent}
            </a>
          )}
          <h1 ref={heading} tabIndex={-1}>
            <bdi>{title}</bdi>
          </h1>
          {about && <p className="muted">{about}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </div>
  );
}

export const When = ({ at }: { at: string }) => <time dateTime={at}>{dateTime(at)}</time>;

export const Empty = ({ children }: { children: ReactNode }) => <p className="empty muted">{children}</p>;

interface TableProps<T> {
  label: string;
  rows: T[];
  empty: string;
  /** How to show a row, under each heading. */
  columns: Record<string, (row: T) => ReactNode>;
}

export function Table<T>({ label, rows, empty, columns }: TableProps<T>) {
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it.
    <section className="table" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {Object.keys(columns).map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: audit entries and the like have no id.
            <tr key={index}>
              {Object.entries(columns).map(([heading, cell]) => (
                <td key={heading} data-heading={heading}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** Where a list that pages by cursor has got to, and its buttons. */
export function usePaging() {
  const [cursors, setCursors] = useState<string[]>([]);
  const buttons = (next: string | null) =>
    (next || cursors.length > 0) && (
      <div className="row end">
        <button
          type="button"
          className="button compact"
          disabled={cursors.length === 0}
          onClick={() => setCursors(cursors.slice(0, -1))}
        >
          Newer
        </button>
        <button
          type="button"
          className="button compact"
          disabled={!next}
          onClick={() => next && setCursors([...cursors, next])}
        >
          Older
        </button>
      </div>
    );
  return { query: { cursor: cursors.at(-1) }, buttons };
}

const STATUSES: Record<string, [Tone, string]> = {
  queued: ["warn", "Queued"],
  running: ["warn", "Running"],
  complete: ["good", "Answered"],
  failed: ["bad", "Failed"],
  cancelled: ["", "Stopped"],
};

export function TurnStatus({ status }: { status: string }) {
  const [tone, label] = STATUSES[status] ?? ["", status];
  return <Badge tone={tone}>{label}</Badge>;
}

export const Published = ({ published }: { published: boolean }) =>
  published ? <Badge tone="good">Published</Badge> : <Badge tone="warn">Draft</Badge>;

/** Something that is shown once, to be copied. */
export function Secret({ label, value, children }: { label: string; value: string; children: ReactNode }) {
  const [copied, setCopied] = useState<string>();
  const copy = () =>
    navigator.clipboard?.writeText(value).then(
      () => setCopied(value),
      () => {},
    );
  return (
    <div className="stack tight" role="status">
      <div className="row">
        <input
          className="input grow"
          aria-label={label}
          readOnly
          value={value}
          onFocus={(event) => event.target.select()}
        />
        <button type="button" className="button" onClick={copy}>
          {copied === value ? (
            <>
              <Check />
              Copied
            </>
          ) : (
            <>
              <Copy />
              Copy
            </>
          )}
        </button>
      </div>
      <p className="small muted">{children}</p>
    </div>
  );
}
