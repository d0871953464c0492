declare module "@npmcli/config" {
  export default class Config {
    constructor(options: {
      definitions: Record<string, unknown>;
      shorthands: Record<string, string[]>;
      flatten: unknown;
      npmPath: string;
      argv: string[];
      env: Record<string, string | undefined>;
      cwd: string;
    });
    localPrefix: string;
    /** By source, the lowest first. `raw` is as written, and `data` as parsed. */
    data: Map<string, { raw?: Record<string, unknown>; data: Record<string, unknown> }>;
    loadLocalPrefix(): Promise<void>;
    load(): Promise<void>;
    isDefault(key: string): boolean;
  }
}

declare module "@npmcli/config/lib/definitions/index.js" {
  const npm: {
    definitions: Record<string, { default: unknown }>;
    flatten(settings: Record<string, unknown>): Record<string, unknown>;
  };
  export default npm;
}

declare module "npm-registry-fetch" {
  const fetch: {
    (
      uri: string,
      options: object,
    ): Promise<{ headers: { get(name: string): string | null }; buffer(): Promise<Buffer> }>;
    pickRegistry(name: string, options: object): string;
  };
  export default fetch;
}

declare module "npm-pick-manifest" {
  export default function pickManifest(packument: object, wanted: string): object;
}
