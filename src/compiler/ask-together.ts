import type { BatchRequestsResponse } from "typescript/proto";
import type { Channel } from "./open-channel.js";

/** The `.gen` form of a call, or a function that is made of such. */
export type Asking<T> = Generator<never, T, never> | Generator<unknown, T, never>;

interface Request {
  method: string;
  /** For the request that `all` makes. */
  generators?: Asking<unknown>[];
}

/** A generator, and where its result goes. */
interface Task {
  generator: Asking<unknown>;
  group: Group;
  position: number;
}

interface Group {
  results: unknown[];
  left: number;
  waiting: Task | undefined;
}

/** Small enough to keep both processes busy, and large enough for round trips not to count. */
const TURN = { least: 24, most: 300 };

/**
 * Runs calls side by side, in few round trips. The compiler works on one part of their requests while this thread takes
 * in the answers to the part before, which the client's own `batch` does not do.
 */
export function askTogether<T>({ sendAhead }: Channel, calls: readonly Asking<T>[]): T[] {
  const [asking, requests]: [Task[], Request[]] = [[], []];

  function start(generators: readonly Asking<unknown>[]): Group {
    const group: Group = { results: new Array(generators.length), left: generators.length, waiting: undefined };
    for (const [position, generator] of generators.entries()) advance({ generator, group, position }, undefined);
    return group;
  }

  function advance(task: Task, answer: unknown): void {
    let step = task.generator.next(answer as never);
    while (!step.done) {
      const request = step.value as Request;
      if (!request.generators) {
        asking.push(task);
        requests.push(request);
        return;
      }
      const inner = start(request.generators);
      inner.waiting = task;
      if (inner.left > 0) return;
      step = task.generator.next(inner.results as never);
    }
    const { group } = task;
    group.results[task.position] = step.value;
    if (--group.left === 0 && group.waiting) advance(group.waiting, group.results);
  }

  function takeIn(tasks: readonly Task[], answer: () => string): void {
    let position = 0;
    for (let next: typeof answer | undefined = answer; next; ) {
      const { responses, continuationToken }: BatchRequestsResponse = JSON.parse(next());
      next = continuationToken ? sendAhead("batchRequests", { requests: [], continuationToken }) : undefined;
      for (const { result, error } of responses) {
        if (error) throw new Error(error);
        advance(tasks[position++] as Task, result);
      }
    }
  }

  const { results } = start(calls);
  let previous: (() => void) | undefined;
  while (previous || asking.length > 0) {
    const share = previous ? asking.length : Math.ceil(asking.length / 2);
    const count = Math.min(TURN.most, Math.max(TURN.least, share));
    const tasks = asking.splice(0, count);
    const answer = tasks.length > 0 && sendAhead("batchRequests", { requests: requests.splice(0, count) });
    previous?.();
    previous = answer ? () => takeIn(tasks, answer) : undefined;
  }
  return results as T[];
}
