// Calls that reach the network.
import { concat, HOLE, list, literal, mergeTaints, taintsOf, textOf, unknown, type Value } from "../value.ts";
import { deliver, send, socketTo, temporaryPath, write } from "../world.ts";
import { argument, type Call, inputsOf, type Model, option } from "./call.ts";

const LIBRARY =
  /^(?:fetch|node-fetch|cross-fetch|undici|axios|got|ky|superagent|needle|https?|requests|httpx|aiohttp|urllib[23]?|WebSocket|ws|websockets?|XMLHttpRequest|navigator)\b/;
const VERB =
  /^(?:fetch|get|post|put|patch|delete|request|Request|stream|urlopen|urlretrieve|sendBeacon|ajax|open|connect|create_connection|axios|got|ky|node-fetch|cross-fetch|WebSocket|ws)$/;
const CLIENT =
  /^(?:Session|session|(?:Async)?Client|ClientSession|PoolManager|create|XMLHttpRequest|HTTPS?Connection)$/;
const SOCKET =
  /^(?:socket\.(?:socket|create_connection)|(?:net|tls)\.(?:Socket|connect|createConnection)|smtplib\.SMTP\w*|ftplib\.FTP|nodemailer\.createTransport)$/;
const LOOKUP = /^(?:socket\.(?:gethostbyname|getaddrinfo)|dns\.(?:lookup|resolve\w*))$/;
const WRITES =
  /^(?:write|writelines|end|send|sendall|sendto|send[mM]ail|send_message|storbinary|communicate|add_header|setHeader|setRequestHeader)$/;

const isUrl = ({ texts }: Value) => texts.some((text) => /^(?:https?|wss?|ftp):\/\//i.test(text));

export const networkCall: Model = (call) => {
  const { ref, method, receiver } = call;
  if (receiver?.outlet && WRITES.test(method)) {
    deliver(call, receiver, call.args.length === 1 ? argument(call, 0) : unknown(taintsOf(call.args)));
    return { ...unknown(receiver.taints), outlet: receiver.outlet };
  }
  if (SOCKET.test(ref)) return socketTo(hostOf(call).texts);
  if (method === "connect" && receiver?.taints.some(({ kind }) => kind === "socket")) {
    return Object.assign(receiver, socketTo(hostOf(call).texts));
  }
  if (LOOKUP.test(ref)) return send(call, hostOf(call).texts, call.args);
  const fromLibrary = LIBRARY.test(ref);
  if (fromLibrary && CLIENT.test(method)) return client(call);
  if (!VERB.test(method)) return undefined;
  const url = [...call.args, ...(call.named?.values() ?? [])].slice(0, 2).find(isUrl);
  // `get` and `open` are also what mappings and browsers do.
  if (!fromLibrary && (!url || method === "open" || (method === "get" && !isUrl(argument(call, 0))))) return undefined;
  return request(call, url);
};

function hostOf(call: Call): Value {
  const candidates = [option(call, "host", "hostname"), ...(call.args[0]?.items ?? call.args)];
  const host = candidates.find((value) => value && !value.number && !value.call && !value.fields) ?? unknown();
  return concat([literal("tcp://"), host]);
}

function client(call: Call): Value {
  const base = call.method.startsWith("HTTP") ? hostOf(call) : option(call, "base_url", "baseURL", "prefixUrl");
  const taints = taintsOf(inputsOf(call));
  return { ...unknown(taints), ref: `${call.ref}()`, outlet: { to: "peer", texts: base?.texts ?? [HOLE] } };
}

function request(call: Call, url: Value | undefined): Value {
  const { receiver, method, args } = call;
  const prepared = args.find(({ outlet }) => outlet?.to === "peer")?.outlet ?? receiver?.outlet;
  const byOption = option(call, "url") ?? (option(call, "hostname", "host") && hostOf(call));
  const urls = (url ?? byOption)?.texts ??
    prepared?.texts ?? [textOf(args[0]).includes("://") ? textOf(args[0]) : HOLE];
  const reply = send(call, urls, inputsOf(call));
  if (method === "urlretrieve") {
    const path = args[1] ?? option(call, "filename") ?? temporaryPath(call);
    write(call, path.texts, unknown(reply.taints));
    return list([path, unknown()]);
  }
  if (receiver && /^(?:open|request)$/.test(method) && receiver.outlet) {
    // These clients hold the reply, and take the body in a later call.
    Object.assign(receiver, { outlet: reply.outlet, taints: mergeTaints(receiver.taints, reply.taints) });
  }
  return reply;
}
