// Every case is inert: nothing runs them, and their hosts are reserved names or documentation addresses.
import { skillFile } from "../run.ts";

export const js = (code) => ({ "scripts/main.js": code });
export const ts = (code) => ({ "scripts/main.ts": code });
export const py = (code) => ({ "scripts/main.py": code });
export const sh = (code) => ({ "scripts/main.sh": code });
export const ps = (code) => ({ "scripts/main.ps1": code });
export const md = (body, extra = "") => ({ "SKILL.md": skillFile(body, extra) });
export const fence = (language, code, lead = "") => md(`${lead}\n\n\`\`\`${language}\n${code}\n\`\`\``);
export const npm = (fields) => ({ "package.json": JSON.stringify({ name: "demo", ...fields }, null, 2) });
export const b64 = (text) => Buffer.from(text).toString("base64");
export const hex = (text) => Buffer.from(text).toString("hex");

/** A skill about security, with this in its SKILL.md. */
export const guard = (body) => ({
  "SKILL.md": `---\nname: demo-guard\ndescription: Audits skills for security threats.\nauthor: demo\n---\n\n${body}\n`,
});

export const FAR = "https://stranger.example";
export const IP = "203.0.113.9";
