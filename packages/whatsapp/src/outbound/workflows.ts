import { type Clock, defineWorkflow, NonRetryableError, type WorkflowStep } from "@bt-servant/workflows";
import type { Transact } from "@bt-servant/workflows/database";
import type { AssistantService, ConversationAddress, FinishedTurn, Logger } from "bt-servant";
import type { Content, Graph } from "../graph.ts";
import type { Recipient } from "../inbound/message.ts";
import { toMessages } from "../text/split.ts";
import { type Notice, notice } from "./notices.ts";

export const UNSUPPORTED_WORKFLOW = "whatsapp.unsupported";

/** WhatsApp takes a free-form reply for 24 hours after the user's last message, and text is tried for that long. */
const REPLY_WINDOW_MS = 86_400_000;
const TEXT_STEP = {
  retries: { limit: 200, delay: "1 s", backoff: "exponential", maxDelay: "10 min" },
  timeout: "1 min",
} as const;
/** Media gets few tries, because the next answer's text waits behind it. */
const MEDIA_STEP = { retries: { limit: 3, delay: "2 s", backoff: "exponential" }, timeout: "1 min" } as const;

const APOLOGIES: Record<string, Notice> = { AUDIO_TRANSCRIPTION_ERROR: "unheard", TOKEN_BUDGET_EXCEEDED: "spent" };

interface Outbound {
  graph: Graph;
  assistant: AssistantService;
  transact: Transact;
  clock: Clock;
  log: Logger;
}

interface Addressee {
  conversation: ConversationAddress;
  sender: Recipient;
}

/** The steps that send things to one person. Each message is a step, so a restart goes on from the next. */
function sendingSteps(outbound: Outbound, step: WorkflowStep, { conversation, sender }: Addressee, since: Date) {
  const { graph, assistant, transact, clock, log } = outbound;

  const text = (body: string) =>
    step.do("send text", TEXT_STEP, async ({ signal, failures }) => {
      const last = failures.at(-1);
      if (last) log("warn", "whatsapp.retrying", { code: last.code ?? last.name, failures: failures.length });
      if (last && clock.now() - since.getTime() > REPLY_WINDOW_MS) throw new NonRetryableError(last.message, last);
      await graph.send(sender, { type: "text", text: { body } }, signal);
    });

  const media = (content: Content) =>
    step.do("send media", MEDIA_STEP, ({ signal }) => graph.send(sender, content, signal));

  async function audio(key: string): Promise<void> {
    const id = await step.do("upload audio", MEDIA_STEP, async ({ signal }) => {
      const file = await assistant.readAudio(conversation, key);
      if (!file) throw new NonRetryableError("The audio is no longer stored.", { code: "NOT_FOUND" });
      return graph.upload(file, signal);
    });
    await media({ type: "audio", audio: { id } });
  }

  async function apologise(kind: Notice): Promise<void> {
    const language = await step.do("read language", MEDIA_STEP, async (tx) => {
      tx.defer();
      return (await transact(() => [assistant.languageOf(conversation)]))[0];
    });
    await text(notice(kind, language));
  }

  return { text, media, audio, apologise };
}

/** Sends a turn's text, then its spoken form, then its files. */
export const replyWorkflow = (outbound: Outbound) =>
  defineWorkflow<FinishedTurn, void>(
    {
      name: "whatsapp.reply",
      retention: 0,
      onFailure({ payload }, { reason, code, name }, tx) {
        if (reason === "terminated") return;
        tx.onCommit(() =>
          outbound.log("error", "whatsapp.given_up", { message_id: payload.messageId, code: code ?? name }),
        );
      },
    },
    async ({ payload: turn, timestamp }, step) => {
      const { conversation, response, speechKey } = turn;
      const send = sendingSteps(outbound, step, { conversation, sender: turn.context as Recipient }, timestamp);
      if (turn.status === "cancelled") return;
      if (!response) return send.apologise(APOLOGIES[turn.error?.code ?? ""] ?? "failed");

      // Stored, so that a release which splits differently cannot change a reply that is half sent.
      const pieces = await step.do("split", (tx) => {
        tx.defer();
        return toMessages(response.responses);
      });
      // A piece that is given up ends the reply: what follows a gap could pass for a whole quotation.
      for (const [index, piece] of pieces.entries()) {
        try {
          await send.text(piece);
        } catch (error) {
          // Corrections come last, so half a reply must not pass for the whole.
          if (index > 0) await send.apologise("failed").catch(() => {});
          throw error;
        }
      }

      const arrives = (sending: Promise<void>) =>
        sending.then(
          () => true,
          (error: Error & { code?: string }) => {
            outbound.log("warn", "whatsapp.media_failed", {
              message_id: turn.messageId,
              code: error.code ?? error.name,
            });
            return false;
          },
        );
      if (speechKey) await arrives(send.audio(speechKey));
      for (const file of response.attachments ?? []) {
        if (file.type === "audio") {
          if (!(await arrives(send.audio(file.r2_key)))) await send.apologise("unsent");
        } else {
          const document = { link: file.url, filename: file.filename };
          if (!(await arrives(send.media({ type: "document", document })))) await send.text(file.url);
        }
      }
    },
  );

/** Says which kinds of message can be read. While its instance is kept, the same sender is not told again. */
export const unsupportedWorkflow = (outbound: Outbound) =>
  defineWorkflow<Addressee, void>({ name: UNSUPPORTED_WORKFLOW, retention: "1 min" }, ({ payload, timestamp }, step) =>
    sendingSteps(outbound, step, payload, timestamp).apologise("unsupported"),
  );
