import { type ComponentProps, type ReactNode, useId } from "react";

interface Labelled {
  label: string;
  hint?: ReactNode;
}

function Field({ label, hint, control }: Labelled & { control(props: object): ReactNode }) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {control({ id, className: "input", "aria-describedby": hint ? `${id}-hint` : undefined })}
      {hint && (
        <p id={`${id}-hint`} className="small muted">
          {hint}
        </p>
      )}
    </div>
  );
}

export const Input = ({ label, hint, ...props }: Labelled & ComponentProps<"input">) => (
  <Field label={label} hint={hint} control={(own) => <input dir="auto" autoComplete="off" {...own} {...props} />} />
);

export const TextArea = ({ label, hint, ...props }: Labelled & ComponentProps<"textarea">) => (
  <Field label={label} hint={hint} control={(own) => <textarea dir="auto" {...own} {...props} />} />
);

export const Select = ({ label, hint, ...props }: Labelled & ComponentProps<"select">) => (
  <Field label={label} hint={hint} control={(own) => <select {...own} {...props} />} />
);

/** A form that hands its text fields to `onSave`. */
export function Form({
  onSave,
  ...props
}: ComponentProps<"form"> & { onSave(field: (name: string) => string, form: HTMLFormElement): unknown }) {
  return (
    <form
      className="stack"
      {...props}
      onSubmit={(event) => {
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        onSave((name) => String(data.get(name) ?? "").trim(), event.currentTarget);
      }}
    />
  );
}
