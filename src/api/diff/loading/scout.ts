// The script of the thread that `startScout` starts.
import { workerData } from "node:worker_threads";
import { CodePair } from "./code-pair.js";
import { type ScoutData, STAGE } from "./start-scout.js";
import { surveyCode } from "./survey.js";

const { input, port, stage } = workerData as ScoutData;

function enter(next: number): void {
  Atomics.store(stage, 0, next);
  Atomics.notify(stage, 0);
}

enter(STAGE.working);
try {
  port.postMessage(surveyCode(new CodePair(input)));
} finally {
  enter(STAGE.done);
}
