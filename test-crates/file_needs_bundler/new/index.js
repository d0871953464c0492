// must-fire: file_needs_bundler
import "./theme.css";
export const button = "button";
