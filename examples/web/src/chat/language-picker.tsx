import { useState } from "react";
import { Form, Input, Select } from "../ui/field.tsx";
import { Loaded, Problem } from "../ui/status.tsx";
import { servant } from "./client.ts";

const COMMON = "am ar bn ceb en es fa fil fr gu ha hi id kn ml mr my ne pt ru sw ta te th tpi ur vi zh".split(" ");
const OTHER = "other";

function nameOf(tag: string): string {
  try {
    const [own, english] = [tag, "en"].map((locale) =>
      new Intl.DisplayNames([locale, "en"], { type: "language" }).of(tag),
    );
    return own === english ? `${english}` : `${english} · ${own}`;
  } catch {
    return tag;
  }
}

export function LanguagePicker() {
  const preferences = servant.usePreferences();
  const save = servant.useSavePreferences();
  const [picked, setPicked] = useState<string>();

  async function pick(tag: string) {
    setPicked(tag);
    if (tag !== OTHER && !(await save.mutate({ body: { response_language: tag } }))) setPicked(undefined);
  }

  return (
    <Loaded from={preferences}>
      {({ response_language: saved }) => (
        <div className="stack tight">
          <Select label="Language of answers" value={picked ?? saved} onChange={(event) => pick(event.target.value)}>
            {[...new Set([...COMMON, saved, picked ?? saved])]
              .filter((tag) => tag !== OTHER)
              .map((tag) => ({ tag, name: nameOf(tag) }))
              .sort((a, b) => a.name.localeCompare(b.name))
              .map(({ tag, name }) => (
                <option key={tag} value={tag}>
                  {name}
                </option>
              ))}
            <option value={OTHER}>Another language…</option>
          </Select>
          {picked === OTHER && (
            <Form className="comment" onSave={(field) => pick(field("tag"))}>
              <Input label="Language code" name="tag" placeholder="yo, pt-BR, swh" required autoCapitalize="none" />
              <button type="submit" className="button">
                Use
              </button>
            </Form>
          )}
          <Problem error={save.error} />
        </div>
      )}
    </Loaded>
  );
}
