import type { WorkflowRunner } from "../runner/runner.ts";

/** One timer that ticks the runner, moved only when the time that it is wanted for changes. */
export function tickTimer(runner: WorkflowRunner): (time: number | undefined) => void {
  let set: { time: number; cancel(): void } | undefined;
  return (time) => {
    if (time === set?.time) return;
    set?.cancel();
    const fire = () => {
      set = undefined;
      void runner.tick();
    };
    set = time === undefined ? undefined : { time, cancel: runner.clock.at(time, fire) };
  };
}
