import type { Citation } from "bt-servant/react";
import { BookOpen, Check, CircleHelp, TriangleAlert } from "lucide-react";
import { useDeferredValue, useMemo } from "react";
import { Boundary } from "../ui/boundary.tsx";
import { Badge } from "../ui/status.tsx";
import { Markdown } from "./markdown.tsx";
import { type Quotation, splitAnswer } from "./quotations.ts";

const MARKS = {
  exact: (
    <Badge tone="good">
      <Check />
      Checked
    </Badge>
  ),
  corrected: (
    <Badge tone="good">
      <Check />
      Source wording
    </Badge>
  ),
  differs: (
    <Badge tone="bad">
      <TriangleAlert />
      Differs from source
    </Badge>
  ),
  unverified: (
    <Badge tone="warn">
      <CircleHelp />
      Not checked
    </Badge>
  ),
};

interface Props {
  text: string;
  citations: Citation[];
  /** Quotations are checked when the answer ends, so until then they carry no mark. */
  isStreaming?: boolean;
  onOpenPassage?(citation: Citation): void;
}

export function Answer(props: Props) {
  // A slow phone may skip drawing some of a fast stream, and so stays able to take a tap.
  const shown = useDeferredValue(props);
  return (
    <Boundary fallback={<pre dir="auto">{props.text}</pre>}>
      <Parts {...(props.isStreaming ? shown : props)} />
    </Boundary>
  );
}

function Parts({ text, citations, isStreaming, onOpenPassage }: Props) {
  const { parts, others } = useMemo(() => splitAnswer(text, citations), [text, citations]);

  function source(citation: Citation | undefined, written?: string) {
    const name = written ?? `${citation?.reference}${citation?.source ? ` (${citation.source})` : ""}`;
    if (!citation || !onOpenPassage) return <bdi>{name}</bdi>;
    return (
      <button type="button" className="passage-link" aria-haspopup="dialog" onClick={() => onOpenPassage(citation)}>
        <BookOpen />
        <bdi>{name}</bdi>
      </button>
    );
  }

  function quotation({ text, attribution, citation, isCorrection }: Quotation, key: number) {
    const mark = isCorrection ? "corrected" : (citation?.status ?? "unverified");
    return (
      <figure key={key} className={`quotation ${isStreaming ? "" : mark}`}>
        <blockquote className="scripture">
          <Markdown text={text} />
        </blockquote>
        <figcaption className="row apart">
          {source(citation, attribution)}
          {!isStreaming && MARKS[mark]}
        </figcaption>
      </figure>
    );
  }

  return (
    <div className="answer">
      {parts.map((part, index) =>
        // biome-ignore lint/suspicious/noArrayIndexKey: parts are only ever added at the end.
        typeof part === "string" ? <Markdown key={index} text={part} /> : quotation(part, index),
      )}
      {others.length > 0 && (
        <ul className="plain small" aria-label="Quotations in this answer">
          {others.map(([key, citation]) => (
            <li key={key} className="row">
              {source(citation)}
              {MARKS[citation.status]}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
