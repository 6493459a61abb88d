// Where a recipe's data comes from. The address and the headers are a stranger's.
import { decodeText } from "@clawkit/runtime";
import { request } from "@clawkit/runtime/http";
import { type Fields, fieldsOf, numberOf } from "../fields.ts";
import type { Grid } from "../local/config.ts";

const LIMITS = { maxBytes: 10_000_000, timeoutMs: 20_000 };
const URL_FIELDS = ["target_url", "url", "podcast_url", "feed_url", "site_url", "_url_template_override"];
const SAFE_HEADER = /^(?:accept|accept-language|user-agent|referer|origin|x-[\w-]+)$/i;

export type Parameters = Record<string, string>;

export function parametersOf(spec: Fields): Parameters {
  const scalars = Object.entries(spec).filter(([, value]) => ["string", "number", "boolean"].includes(typeof value));
  const url = URL_FIELDS.map((name) => spec[name]).find((value) => typeof value === "string" && value);
  const episodes = Math.min(200, Math.max(1, Math.floor(numberOf(spec.max_episodes) ?? 50)));
  const given = Object.fromEntries(
    scalars.filter(([, value]) => value !== "").map(([name, value]) => [name, `${value}`]),
  );
  return { ...(url ? { target_url: `${url}`, podcast_url: `${url}` } : {}), ...given, max_episodes: `${episodes}` };
}

/** A value in the query is encoded. One before it may be a whole address, or several steps of a path. */
export function fillIn(template: string, parameters: Parameters): string {
  return template.replace(/\{(\w+)\}/g, (_, name: string, at: number) => {
    const value = Object.hasOwn(parameters, name) ? parameters[name] : undefined;
    if (value === undefined) throw new Error(`the task gives no ${name}`);
    return template.slice(0, at).includes("?") ? encodeURIComponent(value) : value;
  });
}

/** By its byte-order mark, else the header, else what the document says of itself. */
function decode(body: Buffer, contentType = ""): string {
  const decoded = decodeText(body);
  if (decoded.encoding !== "unknown" && (decoded.bom || decoded.encoding !== "utf-8")) return decoded.text;
  const [, label] =
    /(?:charset|<\?xml[^>]*encoding)\s*=\s*["']?([\w-]+)/i.exec(`${contentType} ${body.toString("latin1", 0, 2048)}`) ??
    [];
  if (label && !/^utf-?8$/i.test(label)) return new TextDecoder(label).decode(body);
  if (decoded.encoding === "unknown") throw new Error("the page is not UTF-8, and names no other encoding");
  return decoded.text;
}

export async function fetchText(address: string, given: unknown, { config, context }: Grid): Promise<string> {
  if (!URL.canParse(address)) throw new Error("its address is not a URL");
  const headers = Object.fromEntries(
    Object.entries(fieldsOf(given)).flatMap(([name, value]) =>
      SAFE_HEADER.test(name) ? [[name.toLowerCase(), `${value}`]] : [],
    ),
  );
  const reach = { allowsHttp: true, trusts: (host: string) => !!config.allowed_hosts?.includes(host), hint: "" };
  const reply = await request(new URL(address), { ...LIMITS, headers, reach }, context);
  if (reply.status !== 200) throw new Error(`the site answered ${reply.status}`);
  return decode(reply.body, reply.headers["content-type"]);
}
