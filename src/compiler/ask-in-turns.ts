import type { BatchRequestsResponse } from "typescript/proto";
import type { Channel } from "./open-channel.js";

/** Small enough to keep both processes busy, and large enough for round trips not to count. */
const TURN = 250;

/**
 * Answers the `.gen` forms of calls that each make one request. The compiler works on one part of them while this
 * thread takes in the answers to the part before.
 */
export function askInTurns<T>({ sendAhead }: Channel, calls: readonly Generator<unknown, T, never>[]): T[] {
  const results: T[] = [];
  const takeIn = (answer: () => string): void => {
    const { responses, continuationToken }: BatchRequestsResponse = JSON.parse(answer());
    for (const { result, error } of responses) {
      if (error) throw new Error(error);
      const step = calls[results.length]?.next(result as never);
      if (!step?.done) throw new Error("a call made a second request");
      results.push(step.value);
    }
    if (continuationToken) takeIn(sendAhead("batchRequests", { requests: [], continuationToken }));
  };
  let previous: (() => string) | undefined;
  for (let start = 0; start < calls.length; start += TURN) {
    const requests = calls.slice(start, start + TURN).map((call) => call.next().value);
    const answer = sendAhead("batchRequests", { requests });
    if (previous) takeIn(previous);
    previous = answer;
  }
  if (previous) takeIn(previous);
  return results;
}
