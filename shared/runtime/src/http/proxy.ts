import type { Context } from "../context.ts";

/** The proxy that the usual variables name for a URL. This machine is always reached directly. */
export function proxyFor({ protocol, hostname, host }: URL, env: Context["env"]): string | undefined {
  const setting = (name: string) => env[name] || env[name.toUpperCase()];
  const exceptions = (setting("no_proxy") ?? "").toLowerCase().split(/[\s,]+/);
  const covers = (entry: string) =>
    entry === "*" || [hostname, host].some((name) => `.${name}`.endsWith(`.${entry.replace(/^\*?\./, "")}`));
  if (/^(?:localhost|127\.[\d.]+|\[::1\])$/.test(hostname) || exceptions.some(covers)) return undefined;
  const proxy = setting(`${protocol.slice(0, -1)}_proxy`) || setting("all_proxy");
  return proxy ? (proxy.includes("://") ? proxy : `http://${proxy}`) : undefined;
}

export async function proxyAgentFor(url: URL, env: Context["env"]) {
  const proxy = proxyFor(url, env);
  return proxy ? new (await import("https-proxy-agent")).HttpsProxyAgent(proxy) : undefined;
}
