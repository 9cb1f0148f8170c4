import { useMemo, useState } from "react";
import { stored } from "../ui/stored.ts";
import { useOrg } from "./client.ts";

/** Edits to `saved` that outlast a reload or a visit to another page. A `name` must not change while mounted. */
export function useDraft<T extends Record<string, string | boolean>>(name: string, saved: T) {
  const org = useOrg();
  const kept = useMemo(() => stored<Partial<T>>("sessionStorage", `edits:${org}:${name}`), [org, name]);
  const [edits, setEdits] = useState(kept.get);
  const value = { ...saved, ...edits };

  function set(next: Partial<T> | undefined) {
    kept.set(next);
    setEdits(next);
  }

  const edit = (changes: Partial<T>) => set({ ...edits, ...changes });
  return {
    value,
    edit,
    isDirty: Object.keys(saved).some((key) => value[key] !== saved[key]),
    /** The props of the text control for one field. */
    bind: (field: keyof T) => ({
      value: String(value[field]),
      onChange: (event: { target: { value: string } }) => edit({ [field]: event.target.value } as Partial<T>),
    }),
    discard: () => set(undefined),
    /** After a save: the text stays on screen, and the next visit starts from the server's. */
    settle: () => kept.set(undefined),
  };
}
