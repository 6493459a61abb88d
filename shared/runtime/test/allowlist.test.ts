import { expect, it } from "vitest";
import { allowlistEntry } from "../src/openclaw/allowlist.ts";

const SCRIPT = "/home/a b/skills (2)/shop.mjs";

it.each([
  ["", true],
  [" status --json", true],
  [" confirm TASK", true],
  [" pay --confirmation-note x", true],
  [" pay --confirm p0123456789ab", false],
  [" pay --confirm=true", false],
  [" pay a\nb --yes", false],
  [" pay --exec", false],
  [" pay --force", false],
  [" --run-as=old.sh", false],
  [".bak status", false],
])("with %j, the script is allowed: %s", (rest, allowed) => {
  expect(new RegExp(allowlistEntry(SCRIPT, ["force"]).argPattern).test(SCRIPT + rest)).toBe(allowed);
});
