import { callbackQueue, deliveryQueue } from "../delivery/queue.ts";
import type { Runtime } from "../runtime.ts";
import { turnQueue } from "../turn/request.ts";
import { listAudio, speechKey } from "../voice/keys.ts";
import { parseConversationKey } from "./address.ts";

/** Deletes a conversation's audio, but not that of turns still to finish. */
async function deleteAudio(runtime: Runtime, key: string, storedBefore: Set<string> | undefined): Promise<void> {
  const { config, transact, services } = runtime;
  if (!config.blobs || !storedBefore) return;
  const address = parseConversationKey(key);
  const [{ turns }] = await transact(() => [services.turns.list(key)]);
  for (const { record } of turns) {
    storedBefore.delete(speechKey(address, record.messageId));
    storedBefore.delete(record.recordingKey ?? "");
  }
  await config.blobs.delete([...storedBefore]);
}

const audioKeys = async ({ config }: Runtime, key: string) =>
  config.blobs && new Set((await listAudio(config.blobs, parseConversationKey(key))).map((file) => file.key));

export async function deleteHistory(runtime: Runtime, key: string): Promise<void> {
  const audio = await audioKeys(runtime, key);
  await runtime.transact(() => [runtime.services.conversations.forget(key, "history")]);
  await deleteAudio(runtime, key, audio);
}

/** Turns and deliveries are stopped in the transaction that deletes the rows, so none can write afterwards. */
export async function eraseConversation(runtime: Runtime, key: string, what: "own" | "everything"): Promise<void> {
  const { transact, services, workflows, runner } = runtime;
  const unfinished = async () => {
    const queues = await transact(() =>
      [turnQueue, deliveryQueue, callbackQueue].map((queue) => workflows.listQueue(queue(key))),
    );
    return queues.flatMap((queue) => queue.instances);
  };
  const stopped = new Set<string>();
  // Something accepted between the listing and the deleting is caught by the next round.
  let instances = await unfinished();
  do {
    const batch = instances;
    await transact(() => [
      ...batch.map(({ workflow, id }) => workflows.terminate(workflow, id)),
      services.conversations.forget(key, what),
      services.memory.clear(key),
    ]);
    await Promise.all(batch.map(({ workflow, id }) => runner.settled(workflow, id)));
    for (const { id } of batch) stopped.add(id);
    instances = (await unfinished()).filter(({ id }) => !stopped.has(id));
  } while (instances.length > 0 && stopped.size < 1000);
  await deleteAudio(runtime, key, await audioKeys(runtime, key));
}
