declare module "@npmcli/map-workspaces" {
  /** Each member's folder, by name. */
  export default function mapWorkspaces(options: { cwd: string; pkg: object }): Promise<Map<string, string>>;
}
