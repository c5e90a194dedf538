import { execFileSync } from "node:child_process";
import { cpSync, existsSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";

const TARGET = resolve(process.env.CARGO_TARGET_DIR ?? "target");
/** Reuse what cargo has compiled and npm has fetched, and skip wasm-opt. */
const THRIFT = {
  CARGO_TARGET_DIR: TARGET,
  QUICK: "1",
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
};

/** Returns what the command printed. If it fails, the error holds that. */
export function run(cwd, [command, ...args], env = {}) {
  const options = { cwd, env: { ...process.env, ...THRIFT, ...env }, encoding: "utf8" };
  try {
    return execFileSync(command, args, { ...options, stdio: "pipe" });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/**
 * Commits the working tree, with what is not yet committed, to a repository of its own.
 * Its place and date are fixed, so that the same files are the same commit in cargo's cache.
 */
export function snapshot() {
  const folder = join(TARGET, "snapshot");
  rmSync(folder, { recursive: true, force: true });
  const listed = run(".", ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of listed.split("\0").filter(existsSync)) cpSync(file, join(folder, file));
  const date = "2000-01-01T00:00:00Z";
  const git = ["git", "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], ["commit", "--message", "Snapshot"]]) {
    run(folder, [...git, ...args], { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date });
  }
  return folder;
}
