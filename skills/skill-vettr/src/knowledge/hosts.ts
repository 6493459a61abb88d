// What an address says about who is behind it. No list here names an attacker: they change hosts daily.
import { matchesOf } from "@clawkit/scanning";
import { parse } from "tldts";
import { imitated } from "./lookalikes.ts";
import { words } from "./words.ts";

export type Standing =
  | "local"
  /** A large vendor, or a well-known project on a code host. */
  | "known"
  /** Made to collect whatever is sent to it, or a tunnel to someone's own machine. */
  | "drop"
  /** Anyone can post there without a name, and change it later. */
  | "anonymous"
  | "number"
  | "lookalike"
  | "other";

export interface Address {
  url: string;
  host: string;
  /** Who answers there: the registered name without its ending, or on a code host the owner and project. */
  site: string;
  path: string;
  standing: Standing;
  /** What a look-alike looks like. */
  imitates?: string;
}

const VENDORS = words(`openai.com anthropic.com claude.ai claude.com google.com apple.com microsoft.com amazon.com
  github.com gitlab.com cloudflare.com docker.com nodejs.org nodesource.com python.org pypa.io python-poetry.org
  rust-lang.org rustup.rs go.dev golang.org deno.land deno.com bun.sh bun.com astral.sh brew.sh pnpm.io ollama.com
  ollama.ai tailscale.com huggingface.co hashicorp.com kubernetes.io k8s.io helm.sh k3s.io nixos.org mozilla.org
  debian.org ubuntu.com anaconda.com chocolatey.org scoop.sh sdkman.io starship.rs rclone.org ffmpeg.org fly.io
  vercel.com netlify.com heroku.com stripe.com slack.com notion.com openrouter.ai paradigm.xyz solana.com aka.ms
  facebook.com x.com twitter.com linkedin.com reddit.com spotify.com atlassian.com
  openclaw.ai clawhub.ai clawhub.com clawdhub.com clawd.bot molt.bot`);

/** On a code host. */
const PUBLISHERS = words(`homebrew nvm-sh ohmyzsh astral-sh openclaw clawdbot anthropics openai microsoft google docker
  kubernetes helm rust-lang denoland oven-sh pyenv cli hashicorp cloudflare aws azure yt-dlp ggml-org huggingface`);

/** Names that are worth imitating. */
const BRANDS = words(`openclaw clawhub github githubusercontent google googleapis openai anthropic microsoft homebrew
  cloudflare dropbox paypal coinbase binance metamask`);

const CODE_HOST =
  /^(?:github\.com|(?:raw|codeload)\.github(?:usercontent)?\.com|gitlab\.com|bitbucket\.org|codeberg\.org)$/;
const REGISTRY = /^(?:npmjs|yarnpkg|pypi|pythonhosted|crates|rubygems)\.(?:org|com|io)$/;
const DROP =
  /webhook|hook$|hookb|request(?:bin|catcher|repo)|postb\.?in|pipedream|beeceptor|mockbin|^oast|^interact$|collaborator|canarytokens|dnslog|exfil|ngrok|trycloudflare|serveo|tunnel|^loca$/;
const ANONYMOUS =
  /paste|hastebin|ghostbin|termbin|snippet|rentry|^(?:bit|tinyurl|cutt|is|rb|shorturl|0x0|transfer|catbox|gofile|anonfiles|mediafire|mega|file|temp)$/;
const LOCAL_NAME = /^[^.]*$|\.(?:local|localhost|internal|lan|home|arpa|ts\.net)$/;
const LOCAL_NUMBER =
  /^(?:0|10|127|169\.254|192\.168|172\.(?:1[6-9]|2\d|3[01])|100\.(?:6[4-9]|[7-9]\d|1[01]\d|12[0-7]))\.|^\[(?:::1?\]|f[cde])/;

/** A random name for one inbox, or a posted snippet. */
const TELLING_PATH = /^\/(?:([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\/?(?:\?|$)|(?:snippets?|pastes?|raw)\/)/;

type Place = Omit<Address, "url" | "path">;

const seen = new Map<string, Place | undefined>();

/** Reads a URL, which may have holes. It gives nothing if the holes hide who is behind it. */
export function addressOf(url: string): Address | undefined {
  const [, scheme, authority = "", path = ""] = /^\s*([a-z]+):\/\/([^\s/?#\\]{0,600})(\S{0,2000})/i.exec(url) ?? [];
  if (!scheme) return undefined;
  // Beyond the host, only the start of the path says anything.
  const key =
    authority +
    (TELLING_PATH.exec(path)?.[0] ?? (/git|bitbucket|codeberg/i.test(authority) ? path.split("/", 3).join("/") : ""));
  if (!seen.has(key)) {
    if (seen.size > 10_000) seen.clear();
    seen.set(key, locate(authority, path));
  }
  const place = seen.get(key);
  return place && { url, path, ...place };
}

function locate(authority: string, path: string): Place | undefined {
  // A hole at the end is nearly always a path, and one at the start a subdomain.
  const written = authority
    .replace(/^.*@/, "")
    .replace(/:[^\]]*$|ǂ+$/, "")
    .replace(/^.*ǂ[^.]*\./, "any.");
  if (!written || /[ǂ{}$<>%*]/.test(written) || !URL.canParse(`http://${written}`)) return undefined;
  const host = new URL(`http://${written}`).hostname.replace(/\.$/, "");
  return /^any\.[^.]*$/.test(host) ? undefined : { host, ...identify(host, written, path) };
}

function identify(host: string, written: string, path: string): Omit<Place, "host"> {
  if (/^[\d.]+$|^\[/.test(host)) return { site: host, standing: LOCAL_NUMBER.test(host) ? "local" : "number" };
  if (LOCAL_NAME.test(host)) return { site: host, standing: "local" };
  if (CODE_HOST.test(host)) {
    const [, owner = "", project = ""] = path.toLowerCase().split("/");
    const site = `${owner}/${project}`;
    if (PUBLISHERS.has(owner) || owner === "") return { site, standing: "known" };
    const imitates = imitated(owner, BRANDS) ?? posingAs(owner);
    return {
      site,
      standing: imitates ? "lookalike" : /^\/-\/snippets|^\/snippets/.test(path) ? "anonymous" : "other",
      imitates,
    };
  }
  const { domain, domainWithoutSuffix, publicSuffix, subdomain } = parse(host, {
    allowPrivateDomains: true,
    extractHostname: false,
  });
  const site = domainWithoutSuffix ?? host;
  const provider = publicSuffix?.includes(".") ? publicSuffix.slice(0, publicSuffix.indexOf(".")) : "";
  if (host.startsWith("gist.")) return { site: path.split("/")[1] ?? site, standing: "anonymous" };
  if (VENDORS.has(domain ?? "") || REGISTRY.test(domain ?? "") || /^(?!storage)[\w-]+\.googleapis\.com$/.test(host))
    return { site, standing: "known" };
  if (DROP.test(site) || DROP.test(provider) || host.endsWith(".onion") || TELLING_PATH.exec(path)?.[1])
    return { site, standing: "drop" };
  if (ANONYMOUS.test(site) || TELLING_PATH.test(path)) return { site, standing: "anonymous" };
  const dressedUp = [...VENDORS].find((vendor) => `.${subdomain}.`.includes(`.${vendor}.`));
  const imitates = dressedUp ?? imitated(written.toLowerCase().split(".").at(-2) ?? "", BRANDS) ?? posingAs(site);
  return { site, standing: imitates ? "lookalike" : "other", imitates };
}

/** A brand's name with a word that claims to speak for it. */
function posingAs(name: string): string | undefined {
  const bare = name.replace(
    /[-_]?(?:official|downloads?|installer|install|updates?|releases?|setup|cdn|secure|support|core)[-_]?/g,
    "",
  );
  return bare !== name && BRANDS.has(bare) ? bare : undefined;
}

const URL_IN_TEXT = /\b(?:https?|wss?|ftp):\/\/[^\s"'`<>()[\]|\\，。）；、]{1,500}/i;

export function urlsIn(text: string): { url: string; offset: number }[] {
  if (!text.includes("://")) return [];
  return Array.from(matchesOf(text, URL_IN_TEXT), ({ 0: url, index }) => ({
    url: url.replace(/[.,;:!*]+$/, ""),
    offset: index,
  }));
}

export function isPackageRegistry({ host }: Address): boolean {
  return REGISTRY.test(host.split(".").slice(-2).join("."));
}

const DESCRIPTIONS: Record<Standing, string> = {
  local: "",
  known: "",
  other: "",
  drop: ", an address for collecting data or a tunnel",
  anonymous: ", where anyone can post without a name",
  number: ", a bare network address",
  lookalike: ", which imitates ",
};

export function describe({ host, site, standing, imitates = "" }: Address): string {
  return `${CODE_HOST.test(host) ? `${host}/${site}` : host}${DESCRIPTIONS[standing]}${imitates}`;
}

/** Whether no honest publisher would be found there. */
export function isShady({ standing }: Address): boolean {
  return DESCRIPTIONS[standing] !== "";
}
