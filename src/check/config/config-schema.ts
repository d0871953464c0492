import * as z from "zod";
import { COMPILER_VERSION } from "../../api/diff/compilers/oldest-compiler.js";

const text = (description: string) => z.string().trim().min(1).describe(description);
const texts = (description: string) => z.array(z.string().min(1)).describe(description);
const level = z.enum(["deny", "warn", "allow"]);

const findings = z
  .enum(["all", "new"])
  .describe("What a lint about one version reports. `new` leaves out what the baseline had too.");

export const ruleSchema = z
  .strictObject({ level, requiredUpdate: z.enum(["major", "minor", "forbidden"]), findings })
  .partial();

export const acceptanceSchema = z.strictObject({
  lint: text("The finding's lint."),
  path: z.string().describe("The finding's path, as the report prints it."),
  entry: text("Accepts it only under this entry point.").optional(),
  reason: text("Why this change may ship."),
});

export const settingsSchema = z
  .strictObject({
    baseline: text("What to compare with, as for --baseline. A path starts from this file's folder."),
    build: text("A shell command that builds the package. It runs in a copy of the package's folder."),
    packs: texts("Folders, or installed packages, that hold more lints."),
    preset: z
      .enum(["default", "strict"])
      .describe("`strict` denies every major finding that is a warning by default. `lints` goes before it."),
    lints: z.record(z.string(), z.union([level, ruleSchema])).describe("Level and required update, by lint or group."),
    findings,
    accept: z.array(acceptanceSchema).describe("Single findings that may ship."),
    excludeEntries: texts("Entry points that are not public API."),
    nonPublicTags: texts("The JSDoc tags that mark an item as not public, in place of the usual ones."),
    typescript: z
      .string()
      .regex(COMPILER_VERSION, 'write two numbers or three, such as "5.0"')
      .describe("The oldest compiler that the declarations must work with. By default, what the manifest promises."),
    denyUnresolved: z.boolean().describe("Makes an import that does not resolve an error."),
    requireBaseline: z.boolean().describe("Makes it an error that the package has no baseline."),
    installDependencies: z.boolean().describe("Whether to download the types of dependencies that are not installed."),
  })
  .partial();

export const configSchema = settingsSchema.extend({
  $schema: z.string().optional(),
  configVersion: z.literal(1).describe("The version of this format.").optional(),
  timeLimitSeconds: z
    .number()
    .positive()
    .describe("How long the whole check may take, apart from downloads and the build command.")
    .optional(),
  memoryLimitMegabytes: z
    .number()
    .positive()
    .describe("How much memory Node and the compiler's processes may hold together.")
    .optional(),
  packages: z.record(z.string(), settingsSchema).describe("Overrides for a workspace's members, by name.").optional(),
});

export type Acceptance = z.infer<typeof acceptanceSchema>;
export type Settings = z.infer<typeof settingsSchema>;
export type Config = z.infer<typeof configSchema>;
