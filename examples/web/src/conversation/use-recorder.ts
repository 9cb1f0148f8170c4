import { useEffect, useRef, useState } from "react";

const FORMATS = ["audio/webm;codecs=opus", "audio/ogg;codecs=opus", "audio/mp4"];
/** Five minutes at this rate is about a megabyte, which the outbox can keep across a reload. */
const BITS_PER_SECOND = 24_000;
const MAX_SECONDS = 300;

interface Take {
  recorder?: MediaRecorder;
  isWanted: boolean;
}

export const canRecord = Boolean(navigator.mediaDevices && window.MediaRecorder);

export function useRecorder(onRecorded: (recording: Blob) => void) {
  const [seconds, setSeconds] = useState<number>();
  const [problem, setProblem] = useState<string>();
  const active = useRef<Take>(undefined);

  function finish(isWanted: boolean) {
    if (active.current) active.current.isWanted = isWanted;
    active.current?.recorder?.stop();
  }

  async function start() {
    if (active.current) return;
    const take: Take = { isWanted: true };
    active.current = take;
    setProblem(undefined);
    try {
      const stream = await navigator.mediaDevices.getUserMedia({ audio: true });
      const mimeType = FORMATS.find((format) => MediaRecorder.isTypeSupported(format));
      const recorder = new MediaRecorder(stream, { mimeType, audioBitsPerSecond: BITS_PER_SECOND });
      const startedAt = Date.now();
      const timer = setInterval(() => {
        const elapsed = Math.round((Date.now() - startedAt) / 1000);
        if (elapsed >= MAX_SECONDS) recorder.stop();
        else setSeconds(elapsed);
      }, 1000);
      recorder.ondataavailable = ({ data }) => {
        if (take.isWanted && data.size > 0) onRecorded(data);
        else if (take.isWanted) setProblem("Nothing was recorded. Try again, and speak a little longer.");
      };
      recorder.onstop = () => {
        clearInterval(timer);
        for (const track of stream.getTracks()) track.stop();
        active.current = undefined;
        setSeconds(undefined);
      };
      take.recorder = recorder;
      recorder.start();
      setSeconds(0);
    } catch (error) {
      active.current = undefined;
      const isDenied = error instanceof DOMException && error.name === "NotAllowedError";
      setProblem(isDenied ? "Allow this site to use the microphone, then try again." : "No microphone could be used.");
    }
  }

  useEffect(() => () => active.current?.recorder?.stop(), []);

  return { seconds, problem, start, send: () => finish(true), cancel: () => finish(false) };
}
