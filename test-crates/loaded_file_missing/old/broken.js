// must-not-fire: loaded_file_missing -- the baseline did not load either
import "./never.js";
