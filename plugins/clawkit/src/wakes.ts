import type { Notice } from "@clawkit/runtime";
import { sessionToWake } from "./agents.ts";
import type { Host } from "./host.ts";

/** OpenClaw keeps only the last twenty events of a session, so those that come together are joined. */
const GATHER_MS = 500;

export function wakerFor(host: Host): { wake(notice: Notice): void; flush(): void } {
  const sessionKey = sessionToWake(host);
  const gathered: Notice[] = [];

  function flush(): void {
    const notices = gathered.splice(0);
    if (notices.length === 0) return;
    if (!sessionKey) {
      host.logger.warn("clawkit has news, and no sessionKey in its config to say for whom.");
      return;
    }
    try {
      host.runtime.system.enqueueSystemEvent(notices.map(({ text }) => text).join("\n\n"), { sessionKey });
      // With any other reason, OpenClaw does nothing while its own heartbeat is off.
      if (!notices.every(({ canWait }) => canWait))
        host.runtime.system.requestHeartbeat({ source: "hook", intent: "immediate", reason: "hook:wake", sessionKey });
    } catch (error) {
      host.logger.warn(`clawkit could not wake the agent: ${error}`);
      gathered.unshift(...notices);
      setTimeout(flush, 30_000).unref();
    }
  }

  return {
    flush,
    wake(notice) {
      if (gathered.push(notice) === 1) setTimeout(flush, GATHER_MS);
    },
  };
}
