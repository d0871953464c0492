import { allowanceOf, type Limits, type Resource, type Supervision } from "../../compiler/supervision.js";
import type { UserError } from "../../user-error.js";
import type { Phase } from "../timings.js";
import { budgetError } from "./budget-error.js";
import { type Activity, type Notice, STOPS } from "./messages.js";
import { closeWatch } from "./watch-process.js";

/** The working thread's side of the budget: it says what it is doing, and learns when to stop. */
export interface Budget {
  supervision: Supervision;
  /** Runs the work on one package. If the budget ends it, the error says so. */
  spendOn<T>(name: string, work: () => Promise<T>): Promise<T>;
  /** Throws if the budget is spent. */
  enter(phase: Phase): void;
  errorFor(resource: Resource): UserError;
}

export function openBudget(
  limits: Limits,
  stop: Int32Array,
  tell: (notice: Notice) => void,
  onPhase: (phase: Phase) => void,
): Budget {
  let activity: Activity = { name: "", phase: "prepare" };
  const spent = (): Resource | undefined => {
    const reason = STOPS[Atomics.load(stop, 0)];
    // After an abort there is no report, so any reason will do.
    return reason === "abort" ? "time" : reason;
  };
  const errorFor = (resource: Resource): UserError => budgetError(resource, limits, activity);
  const throwIfSpent = (): void => {
    const resource = spent();
    if (resource) throw errorFor(resource);
  };
  tell({ kind: "limits", limits });
  return {
    errorFor,
    supervision: {
      allowance: allowanceOf(limits),
      spent,
      onBusy(isBusy): void {
        if (activity.phase === "prepare") tell({ kind: "activity", activity: isBusy ? activity : undefined });
      },
      onStart: (pid) => tell({ kind: "process", pid, isAlive: true }),
      onEnd: (pid) => tell({ kind: "process", pid, isAlive: false }),
      watch(watch): () => boolean {
        const state = new Int32Array(new SharedArrayBuffer(4));
        tell({ kind: "watch", watch, state });
        return () => closeWatch(state);
      },
    },
    enter(phase): void {
      throwIfSpent();
      activity = { ...activity, phase };
      tell({ kind: "activity", activity });
      onPhase(phase);
    },
    async spendOn(name, work) {
      activity = { name, phase: "prepare" };
      // Memory that one package has given back is there for the next. Time is not.
      Atomics.compareExchange(stop, 0, STOPS.indexOf("memory"), 0);
      try {
        throwIfSpent();
        return await work();
      } catch (error) {
        // What surfaces is the death of the compiler, which the supervisor has ended.
        throwIfSpent();
        throw error;
      } finally {
        tell({ kind: "activity", activity: undefined });
        onPhase("prepare");
      }
    },
  };
}
