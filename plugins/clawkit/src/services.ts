// Keeps the commands that skills declare as services running. They wake the agent themselves, when there is cause.
import { fieldsOf, oneLine, pause, type Service } from "@clawkit/runtime";
import { folderOf, sessionToWake } from "./agents.ts";
import type { Entry } from "./catalog.ts";
import type { Host } from "./host.ts";
import { shared } from "./shared-state.ts";
import { ask, type Listeners } from "./workers.ts";

async function keepRunning(
  skill: Entry,
  service: Service,
  host: Host,
  { signal, wake }: Required<Listeners>,
): Promise<void> {
  const name = `${skill.name} ${service.name}`;
  let [rest, lastFault] = [new AbortController(), ""];
  // A command may have given it work, or the account that it lacked.
  const hurry = () => rest.abort();
  shared.changes.addEventListener(skill.name, hurry);
  signal.addEventListener("abort", hurry);
  while (!signal.aborted) {
    rest = new AbortController();
    shared.services.set(name, "running");
    const request = {
      kind: "run",
      cwd: folderOf(host),
      command: service.command,
      input: { ...service.input },
      isService: true,
    } as const;
    const { failed, text, details } = await ask(skill, request, { signal, wake });
    const fault = failed && !signal.aborted ? oneLine(`${fieldsOf(details).error ?? text}`) : "";
    if (fault && fault !== lastFault) host.logger.warn(`clawkit: ${name}: ${fault}`);
    lastFault = fault;
    shared.services.set(name, fault || `last ran at ${new Date().toISOString()}`);
    await pause(service.everySeconds * 1000, rest.signal);
  }
  shared.changes.removeEventListener(skill.name, hurry);
  shared.services.set(name, "stopped");
}

/** Gives the function that stops them, and waits until they have. */
export function startServices(skills: Entry[], host: Host, wake: Listeners["wake"]): () => Promise<void> {
  const stop = new AbortController();
  const wanted = skills.filter(({ runsServices, services }) => runsServices && services);
  const canWake = !!sessionToWake(host);
  if (wanted.length > 0 && !canWake)
    host.logger.warn(
      "clawkit runs no service, since it cannot tell which agent to wake. Set plugins.entries.clawkit.config.sessionKey.",
    );
  const running = (canWake ? wanted : []).flatMap((skill) =>
    (skill.services ?? []).map((service) =>
      keepRunning(skill, service, host, { signal: stop.signal, wake }).catch((error) =>
        host.logger.warn(`clawkit: ${skill.name}: ${error}`),
      ),
    ),
  );
  return async () => {
    stop.abort();
    await Promise.all(running);
  };
}
