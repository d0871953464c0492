// must-fire: default_export_missing -- an interface.
export interface Plugin {
  name: string;
}
export type { Plugin as default };
