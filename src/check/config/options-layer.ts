import { COMPILER_VERSION } from "../../api/diff/compilers/oldest-compiler.js";
import { UserError } from "../../user-error.js";
import type { CheckOptions } from "../check-options.js";
import type { Settings } from "./config-schema.js";
import type { Layer } from "./layer.js";

/** The command line, or the library's options, as the last layer of config. */
export function optionsLayer(options: CheckOptions, cwd: string): Layer {
  const lints: NonNullable<Settings["lints"]> = Object.create(null);
  const accept: NonNullable<Settings["accept"]> = [];
  for (const level of ["allow", "warn", "deny"] as const) {
    for (const name of options[level] ?? []) {
      const [, lint, path] = (level === "allow" && /^([^:]*):(.*)$/s.exec(name)) || [];
      if (lint !== undefined && path !== undefined) accept.push({ lint, path, reason: "allowed on the command line" });
      else if (lints[name] === undefined || lints[name] === level) lints[name] = level;
      else
        throw new UserError(`"${name}" is given to both --${lints[name]} and --${level}`, {
          help: "keep one of the two",
        });
    }
  }
  const { baseline, build, preset, findings, typescript, denyUnresolved, requireBaseline, installDependencies } =
    options;
  if (findings !== undefined && findings !== "all" && findings !== "new") {
    throw new UserError(`"findings" cannot be ${JSON.stringify(findings)}`, { help: "use all or new" });
  }
  if (preset !== undefined && preset !== "default" && preset !== "strict") {
    throw new UserError(`"preset" cannot be ${JSON.stringify(preset)}`, { help: "use default or strict" });
  }
  if (typescript !== undefined && !COMPILER_VERSION.test(typescript)) {
    throw new UserError(`"typescript" cannot be ${JSON.stringify(typescript)}`, {
      help: "name a release from 3.0 on, by two numbers or three, such as 5.0",
    });
  }
  const packs = [...(options.packs ?? [])];
  return {
    settings: {
      baseline,
      build,
      packs,
      preset,
      lints,
      findings,
      accept,
      typescript,
      denyUnresolved,
      requireBaseline,
      installDependencies,
    },
    directory: cwd,
    placeOf: () => undefined,
    isOfOnePackage: false,
    reachesBeyondRun: false,
  };
}
