import { ArrowUp, Mic, Square, Trash2 } from "lucide-react";
import { type KeyboardEvent, useLayoutEffect, useMemo, useRef, useState } from "react";
import { Notice } from "../ui/status.tsx";
import { stored } from "../ui/stored.ts";
import { canRecord, useRecorder } from "./use-recorder.ts";

interface Props {
  /** Whose draft this is. It outlasts a reload. */
  owner: string;
  busy: boolean;
  canSpeak: boolean;
  onText(text: string): void;
  onVoice(recording: Blob): void;
  onStop(): void;
}

const clock = (seconds: number) => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;

export function Composer({ owner, busy, canSpeak, onText, onVoice, onStop }: Props) {
  const draft = useMemo(() => stored<string>("localStorage", `draft:${owner}`), [owner]);
  const [text, setText] = useState(() => draft.get() ?? "");
  const box = useRef<HTMLTextAreaElement>(null);
  const recorder = useRecorder(onVoice);
  const { seconds } = recorder;
  const isRecording = seconds !== undefined;

  useLayoutEffect(() => {
    if (!box.current) return;
    box.current.style.height = "";
    if (text) box.current.style.height = `${box.current.scrollHeight}px`;
  }, [text]);

  function write(next: string) {
    setText(next);
    draft.set(next || undefined);
  }

  function send() {
    if (!text.trim()) return;
    onText(text.trim());
    write("");
  }

  function onKeyDown(event: KeyboardEvent) {
    // Enter also picks a word in an input method, and on a phone it starts a new line.
    const isComposing = event.nativeEvent.isComposing || event.keyCode === 229;
    if (event.key !== "Enter" || event.shiftKey || isComposing || matchMedia("(pointer: coarse)").matches) return;
    event.preventDefault();
    send();
  }

  // One button that changes its job, so that the keyboard's focus stays on it.
  const main = isRecording
    ? { label: "Send the recording", icon: <ArrowUp />, act: recorder.send }
    : text.trim() || !(canSpeak && canRecord)
      ? { label: "Send", icon: <ArrowUp />, act: send }
      : { label: "Record a voice message", icon: <Mic />, act: recorder.start };

  return (
    <>
      {recorder.problem && <Notice tone="bad">{recorder.problem}</Notice>}
      <div className="composer">
        {isRecording ? (
          <>
            <p className="recording row grow">
              <span className="pulse" />
              Recording <time>{clock(seconds)}</time>
            </p>
            <button
              type="button"
              className="button quiet icon"
              aria-label="Discard the recording"
              onClick={recorder.cancel}
            >
              <Trash2 />
            </button>
          </>
        ) : (
          <textarea
            ref={box}
            rows={1}
            dir="auto"
            aria-label="Message"
            placeholder="Ask about a passage"
            value={text}
            onChange={(event) => write(event.target.value)}
            onKeyDown={onKeyDown}
          />
        )}
        {busy && !isRecording && (
          <button type="button" className="button icon" aria-label="Stop" title="Stop" onClick={onStop}>
            <Square fill="currentColor" className="stop" />
          </button>
        )}
        <button
          type="button"
          className="button primary icon"
          aria-label={main.label}
          title={main.label}
          onClick={main.act}
        >
          {main.icon}
        </button>
      </div>
    </>
  );
}
