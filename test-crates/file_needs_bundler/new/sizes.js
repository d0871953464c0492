// must-not-fire: file_needs_bundler -- Node takes JSON with the attribute
import data from "./data.json" with { type: "json" };
export const sizes = Object.values(data);
