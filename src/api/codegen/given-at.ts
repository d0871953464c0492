import { instanceStepsTo } from "../model/instance-shapes.js";
import { isInstanceStep } from "../types/instances/instance.js";
import type { GivenLeg } from "../usage/access.js";
import { argumentsFor } from "./courses/arguments-for.js";
import { marker } from "./markers.js";
import { byStandIn, standInsFor } from "./stand-ins.js";

/** The marker that fixes the stand-ins for a step into an instance. Guesses take in all the turns so far. */
export function givenAt({ shape, index, given }: GivenLeg): string {
  return marker(shape, `step ${index} given`, "", () => {
    const steps = [...instanceStepsTo(shape.parent), ...shape.part.route.slice(0, index + 1).filter(isInstanceStep)];
    const course = steps.flatMap((step) =>
      step.kind === "instance" && step.guessed ? { ...step.guessed, side: shape } : [],
    );
    const guessed = course.length > 0 ? byStandIn(argumentsFor(shape, course)) : [];
    return { kind: "given", standIns: new Map([...guessed, ...standInsFor(shape, given)]) };
  });
}
