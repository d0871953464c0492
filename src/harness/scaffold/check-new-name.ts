import { LINT_NAME, LINT_NAME_RULE } from "../../lint/lint-name.js";
import { toolRoot } from "../../tool-root.js";
import { UserError } from "../../user-error.js";
import { type Pack, packAt } from "../pack/pack.js";
import { listLints } from "../pack/pack-lints.js";

/** Names that Windows gives to devices, and YAML to values that are not text. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d|true|false|null)$/;

export function checkNewName(pack: Pack, name: string): void {
  if (!LINT_NAME.test(name)) {
    const snakeCase = (
      name
        .replace(/([a-z0-9])([A-Z])/g, "$1_$2")
        .toLowerCase()
        .match(/[a-z0-9]+/g) ?? []
    ).join("_");
    const help = LINT_NAME.test(snakeCase) ? `${LINT_NAME_RULE}; try ${snakeCase}` : LINT_NAME_RULE;
    throw new UserError(`"${name}" cannot be a lint's name`, { help });
  }
  if (RESERVED.test(name)) {
    throw new UserError(`"${name}" is reserved by Windows or YAML`, {
      help: "name the lint after the change it finds",
    });
  }
  if (!pack.isBuiltIn && listLints(packAt(toolRoot())).some(({ id }) => id === name)) {
    throw new UserError(`"${name}" is the id of a built-in lint`, {
      help: `choose another name; add --from ${name} to start from a copy of it`,
    });
  }
}
