// Fires: it moves under `export type`.
export { Socket } from "./socket.js";

// Fires: so does a whole module.
export * from "./frames.js";

// must-fire: value_became_type_only -- a class becomes an interface.
export declare class Channel {
  topic: string;
}

// must-not-fire: value_became_type_only -- it was type-only before.
export type { Heartbeat } from "./socket.js";
