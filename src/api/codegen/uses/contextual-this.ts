import { deepCanonicalOf } from "../../diff/canonical.js";
import type { Parameter } from "../../model/place.js";
import { typeParametersOf } from "../../model/type-parameters.js";
import { typeOf } from "../../model/typed.js";
import { sortOf } from "../../types/variants.js";
import { readerOf } from "../access-code.js";
import { argumentsWith, callbackBody, callStatement } from "../calls.js";
import { later, marker } from "../markers.js";
import { searchBranches } from "../search-branches.js";
import { standInOf } from "../stand-ins.js";

const CALLBACK = "(name: string) => void";

/**
 * `T extends AnyFunction ? (this: App) => void : T` gives a callback its `this`. A declared function fits whether or not the
 * test holds, so a variation of the `usual` call passes a function expression that uses `this`.
 */
export function orRelianceOnThis(parameter: Parameter, usual: string): string {
  if (typeParametersOf(parameter.parent).length === 0 || !/\bthis\b/.test(deepCanonicalOf(parameter))) return usual;
  const options = [usual, later(parameter, "call relying on this", () => callRelyingOnThis(parameter) ?? usual)];
  return marker(parameter, "reliance on this", "code", () => ({ kind: "choice", group: "this", options }));
}

function callRelyingOnThis(parameter: Parameter): string | undefined {
  const signature = parameter.parent;
  const tested = searchBranches({ side: parameter, type: typeOf(parameter) }).branches.filter(
    ({ tested }) => sortOf(parameter.version, tested) === "function",
  );
  const callee = readerOf(signature.parent);
  if (callee === null || tested.length === 0) return undefined;
  const typeArguments = typeParametersOf(signature).map((each) =>
    tested.some((branch) => branch.parameter === each) ? CALLBACK : standInOf(each),
  );
  const args = argumentsWith(parameter, `function () ${callbackBody("void this;")}`);
  return callStatement({ signature, callee, args, typeArguments });
}
