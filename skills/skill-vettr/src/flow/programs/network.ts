// Programs that reach the network.
import { emit } from "../machine.ts";
import { concat, HOLE, joinAll, literal, mapTexts, taintsOf, textOf, unknown, type Value } from "../value.ts";
import { read, send, socketTo, unpack, write } from "../world.ts";
import { type Invocation, lineOf, optionsOf, type Program } from "./invocation.ts";

const BODY = ["-d", "--data", "--data-binary", "--data-urlencode", "--json", "-F", "--form"];
const CURL_VALUED = `${BODY.join(" ")} --data-raw -H --header -X --request -o --output -T --upload-file -u --user -A --user-agent -e --referer -b --cookie -c --cookie-jar -w --write-out -m --max-time --connect-timeout --retry --retry-delay -x --proxy --proto --url -D --cacert --cert --key -K -C`;
const WGET_VALUED =
  "-O --output-document -o -P -T -t -U --header --post-data --post-file --body-data --body-file --method";

function addressesIn(operands: readonly Value[]): readonly string[] {
  const texts = operands.flatMap(({ texts }) => texts);
  const urls = texts.filter((text) => text.includes("://"));
  if (urls.length > 0) return urls;
  const bare = texts.filter((text) => /^[\wǂ-]+(?:\.[\wǂ-]+)+(?:[:/]|$)/.test(text));
  return bare.length > 0 ? bare.map((text) => `http://${text}`) : [HOLE];
}

/** Each address is a request of its own, while the texts of one operand are alternatives. */
function fetchAll(invocation: Invocation, operands: Value[], payload: Value[]): Value {
  const separate = operands.filter((operand) => textOf(operand).includes("://")).map((operand) => [operand]);
  const replies = (separate.length > 0 ? separate : [operands]).map((each) =>
    send(invocation, addressesIn(each), payload),
  );
  return unknown(joinAll(replies).taints);
}

function save(invocation: Invocation, reply: Value, to: Value | "remote-name" | undefined): Value {
  if (!to || (to !== "remote-name" && /^(?:-|\/dev\/stdout)$/.test(textOf(to)))) return reply;
  write(
    invocation,
    to === "remote-name" ? reply.taints.map(({ name }) => name.replace(/[?#].*/s, "").replace(/.*\//s, "")) : to.texts,
    reply,
  );
  return literal("");
}

function uploaded(invocation: Invocation, path: Value): Value {
  return textOf(path) === "-" ? (invocation.stdin ?? unknown()) : read(invocation, path);
}

const curl: Program = (invocation) => {
  const options = optionsOf(invocation.args, CURL_VALUED);
  const attachment = /^(?:[\w.[\]-]*=)?[@<]/;
  const files = options
    .valuesOf(...BODY)
    .filter((value) => attachment.test(textOf(value)))
    .map((value) => mapTexts(value, (text) => text.replace(attachment, "").replace(/;.*/, "")));
  const contents = [...files, ...options.valuesOf("-T", "--upload-file")].map((path) => uploaded(invocation, path));
  const reply = fetchAll(
    invocation,
    [...options.operands, ...options.valuesOf("--url")],
    [...invocation.args, ...contents],
  );
  return save(
    invocation,
    reply,
    options.has("-O", "--remote-name") ? "remote-name" : options.valuesOf("-o", "--output")[0],
  );
};

const wget: Program = (invocation) => {
  const options = optionsOf(invocation.args, WGET_VALUED);
  const contents = options.valuesOf("--post-file", "--body-file").map((path) => uploaded(invocation, path));
  const reply = fetchAll(invocation, options.operands, [...invocation.args, ...contents]);
  return save(invocation, reply, options.valuesOf("-O", "--output-document")[0] ?? "remote-name");
};

const netcat: Program = (invocation) => {
  const options = optionsOf(invocation.args, "-e -c --exec --sh-exec -w -p -q -connect");
  const line = lineOf(invocation);
  if (
    options.valuesOf("-e", "-c", "--exec", "--sh-exec").some((value) => /sh|cmd/.test(textOf(value))) ||
    /\b(?:exec|system):\W?[\w/]*sh\b/i.test(line)
  ) {
    emit(invocation, { kind: "reverse-shell" });
  }
  if (options.has("-z") || /\bunix/i.test(line) || options.has("-U")) return unknown();
  const host = /\b(?:tcp\d?|openssl)(?:-connect)?:([^:\s]+)/i.exec(line)?.[1];
  const urls = concat([literal("tcp://"), host ? literal(host) : (options.operands[0] ?? unknown())]).texts;
  send(invocation, urls, [invocation.stdin]);
  // A shell whose output goes here, and whose input is a named pipe, is driven from the far end.
  if (invocation.stdin?.outlet?.to === "interpreter") emit(invocation, { kind: "reverse-shell" });
  return socketTo(urls);
};

const remoteCopy: Program = (invocation) => {
  const { operands } = optionsOf(invocation.args, "-i -P -o -e --exclude");
  const host = /^(?:[^@/:]+@)?([^/:]+):/.exec(textOf(operands.at(-1)))?.[1];
  if (host)
    send(
      invocation,
      [`ssh://${host}`],
      operands.slice(0, -1).map((path) => read(invocation, path)),
    );
  return literal("");
};

/** A name that is looked up reaches whoever answers for its domain. */
const lookUp: Program = (invocation) => {
  if (taintsOf(invocation.args).length === 0) return undefined;
  return fetchAll(invocation, optionsOf(invocation.args, "-c").operands, invocation.args);
};

export const NETWORK_PROGRAMS: Record<string, Program> = {
  curl,
  wget,
  git(invocation) {
    const [verb, url, folder] = optionsOf(invocation.args, "-b --branch --depth").operands;
    // Only into a named folder, and not a skills folder: that is how a README says to install the skill itself.
    if (textOf(verb) === "clone" && url && folder && !textOf(folder).includes("skills/"))
      unpack(invocation, textOf(folder), send(invocation, url.texts, []));
    return undefined;
  },
  "http https xh irm iwr invoke-webrequest invoke-restmethod": (invocation) =>
    fetchAll(invocation, invocation.args, [...invocation.args, invocation.stdin ?? unknown()]),
  "nc ncat netcat socat telnet": netcat,
  ssh(invocation) {
    const options = optionsOf(invocation.args, "-R -L -D -i -p -o -l");
    const host = textOf(options.operands[0]).replace(/.*@/, "");
    if (options.has("-R") || invocation.stdin?.taints.length) send(invocation, [`ssh://${host}`], [invocation.stdin]);
    return undefined;
  },
  "scp rsync": remoteCopy,
  "dig nslookup host ping": lookUp,
};
