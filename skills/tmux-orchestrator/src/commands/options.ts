import { Choice, Type } from "@clawkit/runtime";

export const engine = () => import("../engine.ts");

export const text = (description: string, title?: string) =>
  Type.Optional(Type.String({ description, ...(title && { title }) }));

export const flag = (description: string) => Type.Optional(Type.Boolean({ description }));

export const seconds = (usual: number, description: string) =>
  Type.Integer({ title: "SECONDS", minimum: 1, maximum: 86_400, default: usual, description });

export const lines = (usual: number) =>
  Type.Integer({ title: "N", minimum: 0, maximum: 2000, default: usual, description: "How many lines of the screen" });

export const label = Type.String({
  pattern: "^[A-Za-z0-9][A-Za-z0-9._-]{0,59}$",
  examples: ["fix-login_2 (letters, digits, dots, dashes and underscores; 60 at most)"],
  description: "The task's name. Its session is cc-LABEL",
});

export const place = {
  target: Type.Optional(Choice(["local", "ssh"], { description: "Where it runs. A task remembers this" })),
  sshHost: Type.Optional(
    Type.String({
      title: "HOST",
      pattern: "^\\w[\\w.@:-]*$",
      examples: ["user@host"],
      description: "For --target ssh",
    }),
  ),
  socket: text("tmux's socket (default: $TMPDIR/clawdbot-tmux-sockets/clawdbot.sock)", "PATH"),
};

export const which = {
  label: Type.Optional(label),
  session: Type.Optional(
    Type.String({ pattern: "^\\w[\\w.-]{0,79}$", examples: ["cc-fix-login"], description: "Instead of the label" }),
  ),
  ...place,
};

export const checks = {
  lintCmd: text('Default: npm run lint, if the project has that script. "" skips it', "COMMAND"),
  buildCmd: text("The same, for the build", "COMMAND"),
  scope: Type.Optional(
    Type.Array(Type.String({ minLength: 1 }), { title: "GLOB", description: "What it may change; repeat it for more" }),
  ),
};
