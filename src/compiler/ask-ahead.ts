import type { Asking } from "./ask-together.js";
import type { Channel, Request } from "./open-channel.js";

/** Sends a call's first request now. The result, which is to be used once at most, does the rest. */
export function askAhead<T>(channel: Channel, call: Asking<T>): () => T {
  let step = call.next();
  let sent = step.done ? undefined : channel.send(step.value as Request);
  return () => {
    while (sent) {
      step = call.next(JSON.parse(sent.result().toString()) as never);
      sent = step.done ? undefined : channel.send(step.value as Request);
    }
    return step.value as T;
  };
}
