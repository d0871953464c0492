// must-fire: value_became_type_only -- it moves under `export type`.
export type { Socket } from "./socket.js";

// Fires: so does a whole module.
export type * from "./frames.js";

// must-fire: value_became_type_only -- a class becomes an interface.
export interface Channel {
  topic: string;
}

// must-not-fire: value_became_type_only -- it was type-only before.
export type { Heartbeat } from "./socket.js";
