// Classifies an agent's runtime as Agentbot's own probe does. No credential is sent, and no redirect followed.
import { type Context, type Fields, fieldsOf, type Outcome, textOf } from "@clawkit/runtime";
import { baseUrlFrom, exchangeOnce } from "@clawkit/runtime/http";

interface Probes {
  /** The body of `/api/status`, if it answered 200. */
  status?: Fields;
  healthz: boolean;
  readyz: boolean;
}

/** `unknown` is for what Agentbot's rules leave open: something answers, and nothing says how it stands. */
export function classify({ status, healthz, readyz }: Probes): string {
  if (status?.configured === false) return "setup";
  if (status?.running === true || status?.state === "running") return "running";
  if (status?.running === false || status?.state === "stopped") return "stopped";
  if (healthz) return readyz ? "healthy" : "starting";
  return status || readyz ? "unknown" : "unreachable";
}

function parsed(body: Buffer): Fields {
  try {
    return fieldsOf(JSON.parse(body.toString()));
  } catch {
    return {};
  }
}

export async function probe(
  address: string,
  context: Context,
): Promise<Outcome<{ state: string; version?: string; probes: Record<string, number | null> }>> {
  const base = baseUrlFrom(address, "The URL");
  const get = (path: string, timeoutMs: number) =>
    exchangeOnce(new URL(base + path), { timeoutMs, maxBytes: 2 ** 20 }, context).catch(() => undefined);
  const [own, healthz, readyz] = await Promise.all([
    get("/api/status", 5000),
    get("/healthz", 5000),
    get("/readyz", 4000),
  ]);
  const status = own?.status === 200 ? parsed(own.body) : undefined;
  const state = classify({ status, healthz: healthz?.status === 200, readyz: readyz?.status === 200 });
  const probes = {
    "/api/status": own?.status ?? null,
    "/healthz": healthz?.status ?? null,
    "/readyz": readyz?.status ?? null,
  };
  return {
    data: { state, version: textOf(40, status?.version) || undefined, probes },
    problem:
      state === "running" || state === "healthy"
        ? undefined
        : {
            code: "not_running",
            message: `The runtime's state is ${state}.`,
            hint: "If it is starting, probe again in a minute.",
          },
  };
}
