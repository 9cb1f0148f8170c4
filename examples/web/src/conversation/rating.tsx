import type { ChatActions, ChatTurn } from "bt-servant/react";
import { ThumbsDown, ThumbsUp } from "lucide-react";
import { useState } from "react";
import { Form, Input } from "../ui/field.tsx";
import { type Failure, Problem } from "../ui/status.tsx";

export function Rating({ turn, rate }: { turn: ChatTurn; rate: ChatActions["rate"] }) {
  const [step, setStep] = useState<"asking" | "thanking">();
  const [error, setError] = useState<Failure>();

  function give(rating: "up" | "down", comment?: string) {
    setError(undefined);
    const next = rating === "down" && comment === undefined ? "asking" : "thanking";
    rate(turn.id, rating, comment || undefined).then(() => setStep(next), setError);
  }

  return (
    <>
      <div className="rating">
        {(
          [
            ["up", "Good answer", ThumbsUp],
            ["down", "Poor answer", ThumbsDown],
          ] as const
        ).map(([rating, label, Icon]) => (
          <button
            key={rating}
            type="button"
            className="button quiet icon compact"
            aria-label={label}
            title={label}
            aria-pressed={turn.rating === rating}
            onClick={() => give(rating)}
          >
            <Icon />
          </button>
        ))}
        <span className="small muted" role="status">
          {step === "thanking" && "Thank you."}
        </span>
      </div>
      {step === "asking" && (
        <Form className="comment" onSave={(field) => give("down", field("comment"))}>
          <Input label="What was wrong? (optional)" name="comment" maxLength={2000} />
          <button type="submit" className="button">
            Add
          </button>
        </Form>
      )}
      <Problem error={error} />
    </>
  );
}
