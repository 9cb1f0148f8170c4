import type { ChatActions, ChatState, Citation, Session } from "bt-servant/react";
import { WifiOff } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { type Failure, Notice, Problem, Waiting } from "../ui/status.tsx";
import { Composer } from "./composer.tsx";
import { Turn } from "./turn.tsx";

interface Props {
  chat: ChatState & ChatActions;
  session: Session;
  /** What to show before the first message. */
  children: ReactNode;
  onOpenPassage?(citation: Citation): void;
}

/** A screen reader hears an answer once, when it is whole, and not word by word. */
function useAnnouncement({ turns }: ChatState): string {
  const watched = useRef<string>(undefined);
  const [announcement, setAnnouncement] = useState("");
  useEffect(() => {
    const ended = turns.find(({ id, status }) => id === watched.current && status !== "running");
    const running = turns.find(({ status }) => status === "running");
    watched.current = running?.id;
    if (ended?.status === "complete") {
      const doubt = ended.citations.some(({ status }) => status !== "exact") ? "A quotation is not confirmed. " : "";
      setAnnouncement(`BT Servant answered. ${doubt}${ended.answer.replace(/[*>#`|]/g, "")}`);
    } else if (ended) setAnnouncement("The answer was not finished.");
    else if (running) setAnnouncement("BT Servant is answering.");
    else if (turns.length === 0) setAnnouncement("");
  }, [turns]);
  return announcement;
}

export function Conversation({ chat, session, children, onOpenPassage }: Props) {
  const { turns, loading, offline, error, retry, discard, rate, fetchAudio } = chat;
  const scroller = useRef<HTMLDivElement>(null);
  const [problem, setProblem] = useState<Failure>();
  const announcement = useAnnouncement(chat);

  function attempt(action: Promise<void>) {
    setProblem(undefined);
    action.catch(setProblem);
  }

  const newest = turns.at(-1)?.id;
  // The scroller is laid out from its end, so its origin is the newest message.
  useEffect(() => void (newest && scroller.current?.scrollTo({ top: 0 })), [newest]);

  return (
    <div className="conversation">
      <div className="scroller" ref={scroller}>
        <div className="transcript">
          {loading && <Waiting>Loading your conversation…</Waiting>}
          {!offline && <Problem error={error} />}
          {error && offline && <p className="small muted">Earlier messages will appear when you are back online.</p>}
          {chat.hasEarlier && (
            <button type="button" className="button compact earlier" onClick={() => attempt(chat.loadEarlier())}>
              Show earlier messages
            </button>
          )}
          {turns.length === 0 ? (
            !loading && !error && children
          ) : (
            <ol className="plain turns" aria-label="Conversation">
              {turns.map((turn) => (
                <Turn key={turn.id} {...{ turn, offline, retry, discard, rate, fetchAudio, onOpenPassage }} />
              ))}
            </ol>
          )}
        </div>
      </div>
      <div className="visually-hidden" aria-live="polite">
        {announcement}
      </div>
      <div className="dock stack tight">
        {offline ? (
          <Notice tone="warn" icon={WifiOff}>
            No connection. What you send is kept, and goes out when it returns.
          </Notice>
        ) : (
          <>
            <Problem error={problem} />
            {!session.model_connected && <Notice>No AI model is connected, so I can only look things up.</Notice>}
          </>
        )}
        <Composer
          owner={JSON.stringify([session.org, session.user_id])}
          busy={chat.busy}
          canSpeak={session.voice_input}
          onText={(text) => {
            setProblem(undefined);
            chat.send(text);
          }}
          onVoice={(recording) => attempt(chat.sendVoice(recording))}
          onStop={() => attempt(chat.stop())}
        />
      </div>
    </div>
  );
}
