// The check step of action.yml: turns its inputs into arguments, and the report into a summary and outputs.
import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const { env } = process;
const root = new URL("..", import.meta.url);
const cli = fileURLToPath(new URL(JSON.parse(readFileSync(new URL("package.json", root))).bin["semver-witness"], root));
const linesOf = (input = "") =>
  input
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

const folder = mkdtempSync(join(env.RUNNER_TEMP, "semver-witness-"));
const files = {
  json: join(folder, "report.json"),
  markdown: join(folder, "report.md"),
  sarif: join(folder, "report.sarif"),
};
const args = [
  ...linesOf(env.INPUT_BASELINE).map((source) => `--baseline=${source}`),
  ...linesOf(env.INPUT_RELEASE_TYPE).map((type) => `--release-type=${type}`),
  ...linesOf(env.INPUT_PACKAGES).map((name) => `--package=${name}`),
  ...Object.entries(files).map(([format, file]) => `--output=${format}=${file}`),
  "--format=github",
  ...linesOf(env.INPUT_ARGUMENTS),
];
const { status, stderr } = spawnSync(process.execPath, [cli, "check", ...args], {
  stdio: ["ignore", "inherit", "pipe"],
  encoding: "utf8",
});

const hasReport = Object.values(files).every((file) => existsSync(file));
const outputs = { passed: hasReport && status === 0 };
if (hasReport) {
  const { packages } = JSON.parse(readFileSync(files.json, "utf8"));
  const required = packages.map(({ requiredUpdate }) => requiredUpdate);
  outputs["required-update"] = ["major", "minor", "patch"].find((update) => required.includes(update)) ?? "";
  const isForbidden = ({ level, requiredUpdate }) => level === "deny" && requiredUpdate === "forbidden";
  outputs["minimum-version"] =
    packages.length === 1 && !packages[0].findings.some(isForbidden) ? packages[0].minimumVersion : "";
  for (const [format, file] of Object.entries(files)) outputs[`${format}-file`] = file;
  appendFileSync(env.GITHUB_STEP_SUMMARY, readFileSync(files.markdown));
  process.stderr.write(stderr);
} else {
  const message = (stderr?.trim() || "the check wrote no report").replace(/[%\r\n]/g, encodeURIComponent);
  console.log(`::error title=semver-witness::${message}`);
}
appendFileSync(
  env.GITHUB_OUTPUT,
  Object.entries(outputs)
    .map(([name, value]) => `${name}=${value}\n`)
    .join(""),
);

const isExcused = status === 1 && env.INPUT_FAIL === "false";
process.exitCode = !hasReport ? 2 : isExcused ? 0 : (status ?? 2);
