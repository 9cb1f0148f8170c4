import { type ReactNode, useState } from "react";
import { Form, Input } from "../ui/field.tsx";
import { Sheet } from "../ui/sheet.tsx";
import { type Failure, Problem } from "../ui/status.tsx";

interface Props {
  title: string;
  about: string;
  action: string;
  /** Saving under one of these would overwrite it. */
  taken: string[];
  error: Failure | undefined;
  /** Resolves with nothing if it failed. */
  onName(name: string): Promise<unknown>;
  className?: string;
  children: ReactNode;
}

/** A button that asks for the short name of a mode or a language. */
export function NameDialog({
  title,
  about,
  action,
  taken,
  error,
  onName,
  className = "button compact",
  children,
}: Props) {
  const [isOpen, setOpen] = useState(false);
  const [name, setName] = useState("");
  const isTaken = taken.includes(name);
  return (
    <>
      <button type="button" className={className} onClick={() => setOpen(true)}>
        {children}
      </button>
      {isOpen && (
        <Sheet title={title} onClose={() => setOpen(false)}>
          <Form onSave={async () => setOpen(!(await onName(name)))}>
            <Input
              label="Short name"
              hint={about}
              required
              maxLength={64}
              pattern="[a-z0-9]([a-z0-9\-]*[a-z0-9])?"
              title="Lower-case letters, digits and hyphens"
              value={name}
              onChange={(event) => setName(event.target.value.toLowerCase().replace(/\s/g, "-"))}
            />
            <Problem error={isTaken ? { code: "CONFLICT", message: "That name is already in use." } : error} />
            <button type="submit" className="button primary" disabled={isTaken}>
              {action}
            </button>
          </Form>
        </Sheet>
      )}
    </>
  );
}
