import type { BatchRequestsResponse } from "typescript/proto";
import type { APIRequestGenerator } from "typescript/sync";
import { remember } from "../remember.js";
import type { Call } from "./blocking-rpc.js";
import type { Channel } from "./open-channel.js";

/** The `.gen` form of a call, or a function that is made of such. */
export type Asking<T> = Generator<never, T, never> | Generator<unknown, T, never>;

interface Request {
  method: string;
  params?: { snapshot?: unknown };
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

/** What is waiting to be asked of one snapshot, and so of one checker. */
interface Lane {
  tasks: Task[];
  requests: Request[];
}

/** The client's `all`, for a list that may be too long for arguments. Only `askTogether` can run it. */
export function* allOf<T>(generators: readonly Asking<T>[]): APIRequestGenerator<T[]> {
  return (yield { method: "__all", generators } as never) as T[];
}

/** Small enough to keep both processes busy, and large enough for round trips not to count. */
const TURN = { least: 24, most: 300 };

/**
 * Runs calls side by side, in few round trips. The compiler works on one part of their requests while this thread takes
 * in the answers to the part before, and on both versions at once, which the client's own `batch` does not do.
 */
export function askTogether<T>(channel: Channel, calls: readonly Asking<T>[]): T[] {
  const lanes = new Map<unknown, Lane>();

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
        const lane = remember(lanes, request.params?.snapshot, (): Lane => ({ tasks: [], requests: [] }));
        lane.tasks.push(task);
        lane.requests.push(request);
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

  function takeIn(tasks: readonly Task[], call: Call): void {
    let position = 0;
    for (let next: Call | undefined = call; next; ) {
      const { responses, continuationToken }: BatchRequestsResponse = JSON.parse(next.result().toString());
      const params = { requests: [], continuationToken };
      next = continuationToken ? channel.send({ method: "batchRequests", params }) : undefined;
      for (const { result, error } of responses) {
        if (error) throw new Error(error);
        advance(tasks[position++] as Task, result);
      }
    }
  }

  function takeTurn(isFirst: boolean): Lane[] {
    const waiting = [...lanes.values()].filter(({ tasks }) => tasks.length > 0);
    if (waiting.length > 1 && waiting.reduce((sum, { tasks }) => sum + tasks.length, 0) <= TURN.least) {
      lanes.clear();
      return [{ tasks: waiting.flatMap(({ tasks }) => tasks), requests: waiting.flatMap(({ requests }) => requests) }];
    }
    return waiting.map(({ tasks, requests }) => {
      const count = Math.min(TURN.most, Math.max(TURN.least, isFirst ? Math.ceil(tasks.length / 2) : tasks.length));
      return { tasks: tasks.splice(0, count), requests: requests.splice(0, count) };
    });
  }

  const { results } = start(calls);
  let previous: [Task[], Call][] = [];
  for (let turn = takeTurn(true); turn.length + previous.length > 0; turn = takeTurn(previous.length === 0)) {
    const batches = turn.map(({ requests }) => ({ method: "batchRequests", params: { requests } }));
    const sent = turn.length > 0 ? channel.sendInTurn(batches) : [];
    for (const [tasks, call] of previous) takeIn(tasks, call);
    previous = turn.map(({ tasks }, index) => [tasks, sent[index] as Call]);
  }
  return results as T[];
}
