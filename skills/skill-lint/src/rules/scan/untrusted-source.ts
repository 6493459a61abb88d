import { firstLine, hasAny } from "@clawkit/scanning";
import { bundleRule, fileRule } from "./scan-rule.ts";
import { RAW_IP, RAW_IP_CLUES, RAW_IP_URL, SHORTENER } from "./terms.ts";

const shared = { id: "suspicious.install_untrusted_source", severity: "warn" } as const;

export const manifestSource = fileRule({
  ...shared,
  reads: ["manifest"],
  needs: ["bit.ly/", "goo.gl/", "is.gd/", "t.co/", "tinyurl.com/", ...RAW_IP_CLUES],
  summary: "A manifest points to a shortened link or a bare IP address.",
  details: "A JSON, YAML or TOML file holds a link shortener's URL, or a URL with an IP address. Loopback counts.",
  fix: "Write the full URL with its host name; for loopback, localhost.",
  find: ({ text }) => hasAny(text, SHORTENER, RAW_IP_URL) && firstLine(text, SHORTENER, RAW_IP),
});

export const metadataSource = bundleRule({
  ...shared,
  summary: "The metadata holds a shortened link.",
  details: "A link shortener's URL stands anywhere in the frontmatter's metadata, or in a plugin's manifests.",
  fix: "Write the full URL.",
  find({ declared }) {
    const link = SHORTENER.exec(JSON.stringify(declared.metadata ?? {}));
    return link ? { file: "metadata", text: link[0] } : undefined;
  },
});
