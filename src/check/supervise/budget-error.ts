import type { Limits, Resource } from "../../compiler/supervision.js";
import { UserError } from "../../user-error.js";
import type { Activity } from "./messages.js";

const DOING = {
  prepare: "preparing",
  load: "loading the declarations of",
  walk: "comparing the versions of",
  queries: "running the lints on",
  proofs: "compiling the witnesses of",
};

export function budgetError(resource: Resource, limits: Limits, activity: Activity | undefined): UserError {
  const [amount, flag, key] =
    resource === "time"
      ? [`${limits.seconds} s`, "--time-limit", "timeLimitSeconds"]
      : [`${limits.megabytes} MB`, "--memory-limit", "memoryLimitMegabytes"];
  const when = activity ? ` while ${DOING[activity.phase]} ${activity.name}` : "";
  return new UserError(`the check reached its ${resource} limit of ${amount}${when}`, {
    help: `raise ${flag} (${key} in the config), or leave entry points out with excludeEntries`,
  });
}
