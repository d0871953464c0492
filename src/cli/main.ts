#!/usr/bin/env node
import { startWorkerAhead } from "../check/supervise/start-worker.js";

// The check's thread loads its code while this one reads the arguments, unless they size its heap or ask for help.
const [, , command, ...flags] = process.argv;
if (command === "check" && !flags.some((flag) => /^(--memory-limit|--help$|-h$)/.test(flag))) startWorkerAhead();
await import("./program.js");
