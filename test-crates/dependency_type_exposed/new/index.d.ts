import type { Day } from "calendar";

// must-fire: dependency_type_exposed -- a parameter.
export declare function remind(when: string | Day): void;

// must-not-fire: dependency_type_exposed -- it named the type before.
export declare function today(): Day;
export interface Reminder {
  text: string;

  // must-not-fire: dependency_type_exposed -- it is not public.
  /** @internal */
  due?: Day;
}
