import type { Approval, Host } from "./host.ts";
import { shared } from "./shared-state.ts";

/** OpenClaw's own limit. */
const MAX_DESCRIPTION = 512;
const CUT = "… This is not all of it. Send /clawkit preview to read the rest before you decide.";

/** A question for the owner. There is no "always": each plan is approved by itself. */
export function approvalOf(
  host: Host,
  title: string,
  text: string,
  onAnswer: (approved: boolean) => void = () => {},
): Approval {
  const preview = { text: `${title}\n${text}` };
  const timeoutMs = (host.pluginConfig?.approvalSeconds ?? 300) * 1000;
  shared.previews.add(preview);
  setTimeout(() => shared.previews.delete(preview), timeoutMs).unref();
  // OpenClaw spells a line break out in six characters, so there are none.
  const line = text.replace(/\s*\n\s*/g, " | ").replace(/\s+/g, " ");
  return {
    title: title.slice(0, 80),
    description:
      line.length > MAX_DESCRIPTION
        ? line.slice(0, MAX_DESCRIPTION - CUT.length).replace(/[\ud800-\udbff]$/, "") + CUT
        : line,
    allowedDecisions: ["allow-once", "deny"],
    timeoutMs,
    onResolution(decision) {
      shared.previews.delete(preview);
      onAnswer(decision === "allow-once");
    },
  };
}
