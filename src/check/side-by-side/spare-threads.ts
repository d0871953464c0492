import { availableParallelism } from "node:os";
import { MessageChannel, type MessagePort } from "node:worker_threads";
import { SAMPLE_MILLISECONDS } from "../../compiler/resident-size.js";
import { DEFAULT_LIMITS } from "../../compiler/supervision.js";
import type { WorkOptions } from "../check-options.js";
import { openEnforcer } from "../supervise/enforcer.js";
import type { Notice, Order } from "../supervise/messages.js";
import { openMeter } from "../supervise/meter.js";
import { startWorker } from "../supervise/start-worker.js";
import type { Offer, Reply, ThreadOptions } from "./offer.js";

/** The supervisor's part in checking members side by side: threads that take what the first one offers. */
export interface SpareThreads {
  /** For the first thread. */
  port: MessagePort;
  /** Each notice of the first thread. */
  hear(notice: Notice): void;
  close(): Promise<void>;
}

interface Spare {
  port: MessagePort;
  offer: Offer | undefined;
  end(): Promise<void>;
}

const MOST_SPARES = 3;
/** A thread takes about as long to start as this many small members take to compare. */
const MEMBERS_PER_SPARE = 3;
/** Spare threads only save time. Past this part of the memory limit they are ended, and the first does their work. */
const MEMORY_SHARE = 0.5;

/** `pass` gets what they have to say of their progress and their scratch folders. */
export function openSpareThreads(options: WorkOptions, pass: (notice: Notice) => void): SpareThreads {
  const { port1: first, port2 } = new MessageChannel();
  const meter = openMeter();
  const waiting: Offer[] = [];
  const spares = new Set<Spare>();
  const endings: Promise<void>[] = [];
  let [limits, started, isClosed] = [DEFAULT_LIMITS, 0, false];
  let timer: NodeJS.Timeout | undefined;

  const count = (notice: Notice): void => {
    if (notice.kind === "process") meter.pids[notice.isAlive ? "add" : "delete"](notice.pid);
  };
  const retire = (spare: Spare): void => {
    if (!spares.delete(spare)) return;
    // Only once it is gone can it no longer take its offer.
    const directory = spare.offer?.current.directory;
    endings.push(spare.end().then(() => void (directory && first.postMessage({ directory } satisfies Reply))));
  };
  const retireAll = (): void => {
    isClosed = true;
    clearInterval(timer);
    spares.forEach(retire);
  };

  function start(): Spare {
    const worker = startWorker(options.memoryLimitMegabytes);
    const { port1: port, port2: own } = new MessageChannel();
    const enforcer = openEnforcer(() => retire(spare));
    const spare: Spare = {
      port,
      offer: undefined,
      async end(): Promise<void> {
        port.close();
        enforcer.abort();
        await worker.terminate();
        enforcer.close();
      },
    };
    worker.on("message", (notice: Notice) => {
      enforcer.hear(notice);
      count(notice);
      if (notice.kind === "progress" || notice.kind === "folder") pass(notice);
      if (notice.kind === "refusal" || notice.kind === "fault") retire(spare);
    });
    worker.on("error", () => retire(spare)).on("exit", () => retire(spare));
    port.on("message", (reply: Reply) => {
      spare.offer = undefined;
      first.postMessage(reply);
      handOut();
    });
    const withLine: ThreadOptions = { ...options, line: { port: own, isSpare: true } };
    worker.postMessage({ kind: "start", options: withLine, stop: enforcer.stop } satisfies Order, [own]);
    spares.add(spare);
    started++;
    timer ??= setInterval(async () => {
      if ((await meter.megabytes()) > limits.megabytes * MEMORY_SHARE) retireAll();
    }, SAMPLE_MILLISECONDS);
    return spare;
  }

  function handOut(): void {
    for (let offer = waiting.at(-1); offer && !isClosed; offer = waiting.at(-1)) {
      const most = Math.min(MOST_SPARES, availableParallelism() - 1, offer.project.names.length / MEMBERS_PER_SPARE);
      const spare = [...spares].find((one) => !one.offer) ?? (started + 1 <= most ? start() : undefined);
      if (!spare) return;
      spare.offer = waiting.pop();
      spare.port.postMessage(offer);
    }
  }
  first.on("message", (offer: Offer) => {
    waiting.push(offer);
    handOut();
  });

  return {
    port: port2,
    hear(notice): void {
      if (notice.kind === "limits") limits = notice.limits;
      count(notice);
    },
    async close(): Promise<void> {
      retireAll();
      await Promise.all(endings);
      first.close();
    },
  };
}
