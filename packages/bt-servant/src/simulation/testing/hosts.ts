import { createAlarmDispatcher } from "@bt-servant/workflows/cloudflare";
import { startDispatcher } from "@bt-servant/workflows/node";

export const LEASE_MS = 30_000;
const POLL_MS = 6000;
const ALARM_RETRY_MS = 2000;
const RESTART_MS = 3000;

/** A Durable Object's life: after a crash nothing runs until a request comes or the stored alarm rings. */
export function alarmHost({ timeline, boot }) {
  let alarm: { time: number; cancel(): void } | undefined;
  let isRinging = false;
  let current: object | undefined;

  function setAlarm(time) {
    alarm?.cancel();
    alarm = time === null ? undefined : { time, cancel: timeline.at(time, ring) };
  }

  async function ring() {
    if (isRinging) return setAlarm(timeline.now() + ALARM_RETRY_MS);
    [alarm, isRinging] = [undefined, true];
    const { life, resumed, dispatcher } = open();
    await Promise.race([life.died, resumed.then(dispatcher.alarm)]);
    isRinging = false;
    // The platform tries a handler again that did not end, unless it has set the next alarm.
    if (life.signal.aborted && !alarm) setAlarm(timeline.now() + ALARM_RETRY_MS);
  }

  function open() {
    if (current && !current.life.signal.aborted) return current;
    const { life, servant } = boot();
    const store = async (time) => life.signal.aborted || setAlarm(time);
    const storage = { getAlarm: async () => alarm?.time ?? null, setAlarm: store, deleteAlarm: () => store(null) };
    const dispatcher = createAlarmDispatcher(servant.workflows.runner, { waitUntil() {}, storage });
    current = { life, servant, dispatcher, resumed: dispatcher.resume() };
    return current;
  }

  return { route: open, alarmAt: () => alarm?.time };
}

/** Two Node processes on one database. A request goes to either, and one that dies is started again. */
export function leaseHost({ timeline, boot, random }) {
  const live = new Set();
  function start() {
    const process = boot(LEASE_MS);
    startDispatcher(process.servant.workflows.runner, { poll: POLL_MS });
    live.add(process);
    process.life.signal.addEventListener("abort", () => {
      live.delete(process);
      timeline.at(timeline.now() + RESTART_MS, start);
    });
  }
  start();
  start();
  return { route: () => random.pick([...live]) };
}
