// The script of the thread that does a check's work. Calls to the compiler block it, so its supervisor keeps watch.
import { parentPort } from "node:worker_threads";
import { UserError } from "../../user-error.js";
import { checkAll } from "../check-all.js";
import type { Ending, Notice, Order } from "./messages.js";
import { openThread } from "./thread.js";

const controller = new AbortController();
const tell = (notice: Notice): void => parentPort?.postMessage(notice);

parentPort?.on("message", async (order: Order) => {
  if (order.kind === "abort") return controller.abort();
  const thread = openThread(controller.signal, order.stop, tell);
  const ending = await checkAll(order.options, thread).then((report): Ending => ({ kind: "report", report }), endingOf);
  tell({ kind: "timings", timings: thread.timings() });
  tell(ending);
});

function endingOf(error: unknown): Ending {
  if (error instanceof UserError) {
    return { kind: "refusal", message: error.message, place: error.place, help: error.help };
  }
  const fields = Object.entries(error ?? {}).filter(([, value]) => ["string", "number"].includes(typeof value));
  return {
    kind: "fault",
    error: error instanceof Error ? error : new Error(String(error)),
    fields: Object.fromEntries(fields),
  };
}
