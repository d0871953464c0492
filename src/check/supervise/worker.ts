// The script of the thread that does a check's work. Calls to the compiler block it, so its supervisor keeps watch.
import { parentPort } from "node:worker_threads";
import { endProcess } from "../../compiler/end-process.js";
import { giveHeadStart } from "../../compiler/head-start.js";
import { UserError } from "../../user-error.js";
import type { Ending, Notice, Order } from "./messages.js";

const controller = new AbortController();
const tell = (notice: Notice): void => parentPort?.postMessage(notice);

async function serve(): Promise<void> {
  // A compiler that cannot start is reported where one is first needed.
  const headStart = await giveHeadStart().catch(() => undefined);
  if (headStart?.child.pid) {
    const { pid } = headStart.child;
    tell({ kind: "process", pid, isAlive: true });
    headStart.child.once("exit", () => tell({ kind: "process", pid, isAlive: false }));
  }
  const [{ checkAll }, { openThread }] = await Promise.all([import("../check-all.js"), import("./thread.js")]);

  parentPort?.on("message", async (order: Order) => {
    if (order.kind === "abort") return controller.abort();
    const thread = openThread(controller.signal, order.stop, tell);
    const ending = await checkAll(order.options, thread, headStart).then(
      (report): Ending => ({ kind: "report", report }),
      endingOf,
    );
    if (headStart) await endProcess(headStart.child);
    tell({ kind: "timings", timings: thread.timings() });
    tell(ending);
    parentPort?.unref();
  });
}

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

void serve();
