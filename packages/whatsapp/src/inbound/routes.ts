import { commitAll, type HandlerContext, rowId } from "@bt-servant/workflows/database";
import { defineRoutes } from "@fragno-dev/core";
import { failure, ServantError } from "bt-servant/kit";
import { AlreadyTaken, whatsAppDefinition } from "../definition.ts";
import { UNSUPPORTED_WORKFLOW } from "../outbound/workflows.ts";
import { CHANNEL, MESSAGES_PATH, type Message, unseal, userIdOf } from "./message.ts";

export const whatsAppRoutes = defineRoutes(whatsAppDefinition).create(
  ({ config, services, serviceDeps: { assistant, workflows, access }, defineRoute }) => {
    async function take(context: HandlerContext, { id, sender, text, recordingId }: Message): Promise<void> {
      const userId = userIdOf(sender);
      const conversation = { org: config.org, userId };
      const channel = { name: CHANNEL, context: sender };
      try {
        // The receipt and the turn commit together, so no crash can lose a message or answer it twice.
        await commitAll(context, () => [
          services.addReceipt(id),
          assistant.acceptTurn({ conversation, userId, clientId: CHANNEL, text, recordingId, channel }),
        ]);
      } catch (error) {
        if (!(error instanceof ServantError && error.code === "VALIDATION_ERROR")) throw error;
        // There is nothing in it that the assistant can read. An album shares one instance, and so one notice.
        await commitAll(context, () => [
          services.addReceipt(id),
          workflows.create(UNSUPPORTED_WORKFLOW, { id: rowId(config.org, userId), params: { conversation, sender } }),
        ]);
      }
    }

    return [
      defineRoute({
        method: "POST",
        path: MESSAGES_PATH,
        async handler({ headers, rawBody }) {
          try {
            await take(this, unseal(config.appSecret, headers, rawBody));
            return Response.json({ duplicate: false });
          } catch (error) {
            if (error instanceof AlreadyTaken) return Response.json({ duplicate: true });
            return failure(error, access, "whatsapp message");
          }
        },
      }),
    ];
  },
);
