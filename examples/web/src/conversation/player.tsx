import { Play } from "lucide-react";
import { useEffect, useState } from "react";

/** Audio costs data, so it is loaded only when asked for. */
export function Player({ label, load }: { label: string; load(): Promise<Blob> }) {
  const [url, setUrl] = useState<string>();
  const [state, setState] = useState<"ready" | "loading" | "failed">("ready");
  useEffect(() => () => void (url && URL.revokeObjectURL(url)), [url]);

  function fail() {
    setUrl(undefined);
    setState("failed");
  }

  function play() {
    setState("loading");
    load().then((blob) => setUrl(URL.createObjectURL(blob)), fail);
  }

  // biome-ignore lint/a11y/useMediaCaption: its words stand beside it.
  if (url) return <audio src={url} aria-label={label} controls autoPlay onError={fail} />;
  return (
    <button type="button" className="button compact" disabled={state === "loading"} onClick={play}>
      <Play />
      {{ ready: label, loading: "Loading…", failed: "Could not play. Try again" }[state]}
    </button>
  );
}
