import type { Clock, WorkflowServices } from "@bt-servant/workflows";
import { rowId, type ServiceContext } from "@bt-servant/workflows/database";
import { defineFragment } from "@fragno-dev/core";
import { withDatabase } from "@fragno-dev/db";
import type { AssistantService } from "bt-servant";
import type { Access } from "bt-servant/kit";
import type { WhatsAppConfig } from "./config.ts";
import { whatsAppSchema } from "./schema.ts";

/** Meta repeats a webhook for up to 7 days. */
const RECEIPT_LIFE_MS = 8 * 86_400_000;
const PRUNED_PER_MESSAGE = 20;

/** Undoes the transaction that would take a message for the second time. */
export class AlreadyTaken extends Error {}

export const whatsAppDefinition = defineFragment<WhatsAppConfig & { clock: Clock }>("whatsapp")
  .extend(withDatabase(whatsAppSchema))
  .usesService<"assistant", AssistantService>("assistant")
  .usesService<"workflows", WorkflowServices>("workflows")
  .usesService<"access", Access>("access")
  .providesBaseService(({ config, defineService }) =>
    defineService({
      /** Notes a message as taken, and clears out old receipts. A repeat throws `AlreadyTaken`. */
      addReceipt(this: ServiceContext, messageId: string) {
        const [id, now] = [rowId(config.phoneNumberId, messageId), config.clock.now()];
        return this.serviceTx(whatsAppSchema)
          .retrieve((uow) =>
            uow
              .findFirst("receipt", (b) => b.whereIndex("primary", (eb) => eb("id", "=", id)))
              .find("receipt", (b) =>
                b.whereIndex("idx_receipt_expires", (eb) => eb("expiresAt", "<", now)).pageSize(PRUNED_PER_MESSAGE),
              ),
          )
          .mutate(({ uow, retrieveResult: [known, expired] }) => {
            if (known) throw new AlreadyTaken();
            for (const receipt of expired) uow.delete("receipt", receipt.id);
            uow.create("receipt", { id, expiresAt: now + RECEIPT_LIFE_MS });
          })
          .build();
      },
    }),
  )
  .build();
