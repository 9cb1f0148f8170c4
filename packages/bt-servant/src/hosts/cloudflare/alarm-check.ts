import { defineWorkflow, type WorkflowDefinition } from "@bt-servant/workflows";
import type { AssistantService } from "../../servant.ts";

const WHO = "alarm-check";

/**
 * Asks the model a question from an alarm, with no request in flight, to show that a deployment can.
 * It waits longer than the dispatcher holds a timer in memory.
 */
export const alarmCheckWorkflow = (assistant: AssistantService): WorkflowDefinition =>
  defineWorkflow({ name: "bt-servant.alarm-check" }, async (_, step) => {
    await step.sleep("wait for an alarm", "75 s");
    const conversation = { org: WHO, userId: WHO };
    await step.do("ask", (tx) =>
      tx.serviceCalls(() => [assistant.acceptTurn({ conversation, userId: WHO, clientId: WHO, text: "Say hello." })]),
    );
  });
