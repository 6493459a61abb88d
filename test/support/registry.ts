// A ClawHub registry on loopback: the routes that `clawhub` and OpenClaw use to publish and install a skill.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { zipSync } from "fflate";

export const OWNER = "publisher";
export const TOKEN = "clh_test";

const sha256 = (data) => createHash("sha256").update(data).digest("hex");

class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export async function startRegistry() {
  /** Each slug's versions, oldest first. */
  const skills = new Map();
  const uploads = [];
  /** The tarballs of plugins, by name and version. */
  const packages = new Map();

  function versionsOf(slug) {
    if (!skills.has(slug)) throw new Refusal(404, "Skill not found");
    return skills.get(slug);
  }

  function publish({ slug, version, changelog, files, acceptLicenseTerms }) {
    const versions = skills.get(slug) ?? [];
    if (!acceptLicenseTerms) throw new Refusal(400, "The licence terms must be accepted");
    if (/^(clawhub|openclaw)(-|$)|-(clawhub|openclaw)$/.test(slug)) throw new Refusal(400, "This slug is reserved");
    if (versions.some((known) => known.version === version)) throw new Refusal(400, "Version already exists");
    if (files.some((file) => sha256(uploads[file.storageId] ?? "") !== file.sha256))
      throw new Refusal(400, "Upload does not match");
    const lines = files.toSorted((a, b) => a.path.localeCompare(b.path)).map((file) => `${file.path}:${file.sha256}`);
    const contents = Object.fromEntries(files.map(({ path, storageId }) => [path, uploads[storageId]]));
    skills.set(slug, [...versions, { version, changelog, hash: sha256(lines.join("\n")), files: contents }]);
    return { ok: true, skillId: slug, versionId: `${slug}@${version}`, publicationStatus: "published" };
  }

  async function publishPackage(body, type) {
    const form = await new Response(body, { headers: { "content-type": type } }).formData();
    const { name, version } = JSON.parse(form.get("payload"));
    packages.set(`${name}@${version}`, Buffer.from(await form.get("clawpack").arrayBuffer()));
    return { ok: true, packageId: name, releaseId: `${name}@${version}`, publicationStatus: "published" };
  }

  const verdict = ({ slug, version }) => ({
    ok: true,
    decision: "pass",
    reasons: [],
    requestedSlug: slug,
    slug,
    requestedVersion: version,
    version,
    publisherHandle: OWNER,
    overview: "No findings.",
    securityAuditUrl: `${url}/audit`,
    security: { status: "clean", passed: true },
  });

  const routes = [
    [/^GET \/whoami$/, "login", () => ({ user: { handle: OWNER } })],
    [/^POST \/skills\/-\/upload-url$/, "login", () => ({ uploadUrl: `${url}/api/v1/upload`, uploadTicket: "ticket" })],
    [/^POST \/upload$/, "login", ({ body }) => ({ storageId: String(uploads.push(body) - 1) })],
    [/^POST \/skills$/, "login", ({ body }) => publish(JSON.parse(body))],
    [/^POST \/packages$/, "login", ({ body, type }) => publishPackage(body, type)],
    [/^POST \/skills\/-\/security-verdicts$/, "open", ({ body }) => ({ items: JSON.parse(body).items.map(verdict) })],
    [
      /^GET \/resolve$/,
      "open",
      ({ query }) => {
        const versions = versionsOf(query.slug);
        const match = versions.find(({ hash }) => hash === query.hash);
        return {
          match: match ? { version: match.version } : null,
          latestVersion: { version: versions.at(-1).version },
        };
      },
    ],
    [
      /^GET \/skills\/([\w-]+)$/,
      "open",
      ({ slug }) => ({
        skill: { slug, displayName: slug, tags: {}, stats: {}, createdAt: 1, updatedAt: 1 },
        latestVersion: { version: versionsOf(slug).at(-1).version, createdAt: 1, changelog: "" },
        owner: { handle: OWNER },
      }),
    ],
    [
      /^GET \/skills\/([\w-]+)\/install$/,
      "open",
      ({ slug }) => {
        const { version } = versionsOf(slug).at(-1);
        return {
          ok: true,
          slug,
          installKind: "archive",
          archive: { version, downloadUrl: `${url}/api/v1/download?slug=${slug}&version=${version}` },
        };
      },
    ],
    [
      /^GET \/download$/,
      "open",
      ({ query }) => zipSync(versionsOf(query.slug).find(({ version }) => version === query.version).files),
    ],
  ];

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, url);
    const line = `${request.method} ${pathname.replace("/api/v1", "")}`;
    const body = await buffer(request);
    try {
      const [pattern, access, answer] = routes.find(([route]) => route.test(line)) ?? [];
      if (!pattern) throw new Refusal(404, "Not found");
      if (access === "login" && request.headers.authorization !== `Bearer ${TOKEN}`)
        throw new Refusal(401, "Unauthorized");
      const reply = await answer({
        body,
        type: request.headers["content-type"],
        query: Object.fromEntries(searchParams),
        slug: pattern.exec(line)[1],
      });
      const zipped = reply instanceof Uint8Array;
      response
        .writeHead(200, { "content-type": zipped ? "application/zip" : "application/json" })
        .end(zipped ? reply : JSON.stringify(reply));
    } catch (error) {
      response.writeHead(error.status ?? 500).end(error.message);
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, skills, packages, uploads, close: () => server.close().closeAllConnections() };
}
