import type { ChatActions, ChatTurn, Citation } from "bt-servant/react";
import { Clock, FileText, Mic, RotateCcw } from "lucide-react";
import { memo } from "react";
import { Notice, Waiting } from "../ui/status.tsx";
import { Answer } from "./answer.tsx";
import { Player } from "./player.tsx";
import { Rating } from "./rating.tsx";

const TOOL_NAMES: Record<string, string> = {
  execute_code: "Looked in the resources",
  get_tool_definitions: "Chose a resource",
  read_memory: "Read what is remembered",
  update_memory: "Updated what is remembered",
  switch_mode: "Changed the mode",
  set_response_language: "Changed the language",
};

interface Props extends Pick<ChatActions, "retry" | "discard" | "rate" | "fetchAudio"> {
  turn: ChatTurn;
  offline: boolean;
  onOpenPassage?(citation: Citation): void;
}

export const Turn = memo(({ turn, offline, retry, discard, rate, fetchAudio, onOpenPassage }: Props) => {
  const { id, status, message, messageId, answer, recordingUrl, speechUrl, attachments } = turn;
  const isRunning = status === "running";
  const hasFailed = status === "failed" || status === "cancelled";
  const done = new Set(turn.tools.flatMap((tool) => (tool.done && TOOL_NAMES[tool.name]) || []));

  return (
    <li className="turn" data-status={status}>
      <div className="question">
        <h2 className="visually-hidden">You</h2>
        {message ? (
          <p dir="auto">{message}</p>
        ) : (
          <p className="row">
            <Mic />
            Voice message
          </p>
        )}
        {recordingUrl && <Player label="Play your message" load={() => fetchAudio(recordingUrl)} />}
      </div>
      {(status === "sending" || status === "queued") && (
        <p className="row end small muted">
          <Clock />
          {status === "queued" ? "Next in line" : offline ? "Not sent yet" : "Sending…"}
        </p>
      )}

      {(answer || isRunning) && <h2 className="visually-hidden">BT Servant</h2>}
      {done.size > 0 && <p className="small muted">{[...done].join(" · ")}</p>}
      {answer && (
        <Answer text={answer} citations={turn.citations} isStreaming={isRunning} onOpenPassage={onOpenPassage} />
      )}
      {isRunning && (
        <Waiting>
          {offline ? "Waiting for the connection…" : (turn.activity ?? (answer ? "Writing…" : "Thinking…"))}
        </Waiting>
      )}

      {(speechUrl || attachments.length > 0) && (
        <div className="row">
          {speechUrl && <Player label="Listen to the answer" load={() => fetchAudio(speechUrl)} />}
          {attachments.map((file) =>
            file.type === "audio" ? (
              <Player key={file.url} label="Play the recording" load={() => fetchAudio(file.url)} />
            ) : (
              <a key={file.url} className="button compact" href={file.url} target="_blank" rel="noreferrer">
                <FileText />
                <bdi>{file.filename}</bdi>
              </a>
            ),
          )}
        </div>
      )}

      {status === "failed" && (
        <Notice tone="bad">
          {!messageId && "Not sent. "}
          {turn.error?.message}
        </Notice>
      )}
      {hasFailed && (
        <div className="row">
          {status === "cancelled" && <span className="small muted">Stopped.</span>}
          {(message || id !== messageId) && (
            <button type="button" className="button compact" onClick={() => retry(id)}>
              <RotateCcw />
              Try again
            </button>
          )}
          {!messageId && (
            <button type="button" className="button compact quiet" onClick={() => discard(id)}>
              Discard
            </button>
          )}
        </div>
      )}
      {status === "complete" && messageId && <Rating turn={turn} rate={rate} />}
    </li>
  );
});
