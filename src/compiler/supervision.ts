export type Resource = "time" | "memory";

export interface Limits {
  seconds: number;
  megabytes: number;
}

export const DEFAULT_LIMITS: Limits = { seconds: 600, megabytes: 4096 };

/** How whoever holds the budget keeps track of the compiler's processes, and tells them to stop. */
export interface Supervision {
  /** What one witness may take. */
  allowance: Limits;
  /** What the whole check has run out of. No witness is compiled after that. */
  spent(): Resource | undefined;
  /** A blocking call to the compiler begins or ends. */
  onBusy(isBusy: boolean): void;
  onStart(pid: number): void;
  onEnd(pid: number): void;
  /**
   * Ends a process once this time has passed, or it has doubled and grown by this much more. The result calls that off,
   * and is false if it comes too late.
   */
  watch(limits: Watch): () => boolean;
}

export type Watch = Limits & { pid: number };

/** A witness gets a share of the budget, so that raising a limit raises both. By default that is 10 s and 410 MB. */
export function allowanceOf({ seconds, megabytes }: Limits): Limits {
  return { seconds: Math.max(10, Math.round(seconds / 60)), megabytes: Math.max(200, Math.round(megabytes / 10)) };
}

export const UNSUPERVISED: Supervision = {
  allowance: allowanceOf(DEFAULT_LIMITS),
  spent: () => undefined,
  onBusy() {},
  onStart() {},
  onEnd() {},
  watch: () => () => true,
};
