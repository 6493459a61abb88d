import { scratch } from "@clawkit/testing";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hideSecretFields, isSecretName, secretFieldsIn } from "../src/secrets.ts";
import { readCredentialsFile } from "../src/shareable.ts";

const SECRET_NAMES =
  "signingSecret password OPENROUTER_API_KEY TELEGRAM_BOT_TOKEN privateKey AWS_SECRET_ACCESS_KEY x-api-key apikey key token2 Authorization DB_PASS MYSQL_PWD sessionCookie apiKeys FACEBOOK_PAGE_TOKEN INPUT_TOKEN".split(
    " ",
  );

it.each(SECRET_NAMES)("takes %s for a secret's name, in any case", (name) =>
  expect([name, name.toLowerCase(), name.toUpperCase()].map(isSecretName)).toEqual([true, true, true]),
);

it.each("max_tokens lastTokenSource publicKey nextPageToken monkey keyword author pass bypass PWD".split(" "))(
  "does not take %s for one",
  (name) => expect(isSecretName(name)).toBe(false),
);

it("hides secrets wherever they are, and keeps flags and counts", () => {
  const config = {
    secrets: { openai: "s", on: true },
    env: [
      { name: "BOT_TOKEN", value: "s" },
      { name: "MODE", value: "fast" },
    ],
    db: "postgres://me:s@db.example/x",
    password: 1234,
    tokens: 5,
    apiKey: "",
  };
  expect([hideSecretFields(config), secretFieldsIn(config)]).toEqual([
    {
      secrets: { openai: "[hidden]", on: true },
      env: [{ name: "BOT_TOKEN", value: "[hidden]" }, config.env[1]],
      db: "[hidden]",
      password: "[hidden]",
      tokens: 5,
      apiKey: "",
    },
    ["openai", "value", "db", "password"],
  ]);
});

it("hides a secret at any depth", () =>
  fc.assert(
    fc.property(fc.constantFrom(...SECRET_NAMES), fc.array(fc.option(fc.string())), (name, steps) => {
      const around = (value) => steps.reduce((inner, step) => (step === null ? [inner] : { [step]: inner }), value);
      expect(hideSecretFields(around({ [name]: "hunter2" }))).toEqual(around({ [name]: "[hidden]" }));
    }),
  ));

describe("a file of credentials", () => {
  const OWN = '{"token": "telegram-0123456789"}';
  function read(path, content = OWN, more = {}) {
    const home = scratch({ [path]: content, ...more });
    const env = {
      HOME: home,
      TELEGRAM_BOT_TOKEN: "telegram-0123456789",
      BOT_TOKEN: "telegram-0123456789",
      ADMIN_SECRET: "admin-0123456789",
    };
    return readCredentialsFile(path, /TELEGRAM/, { cwd: home, env });
  }

  it.each(["credentials.json", "app/secrets.json", "token.json", ".openclaw/workspace/credentials.json"])(
    "may be %s",
    (path) => expect(read(path, `\ufeff${OWN}\r\n`)).toEqual(JSON.parse(OWN)),
  );

  it.each([
    ".aws/credentials",
    ".aws/sso/cache/a.json",
    ".config/other/credentials.json",
    "Library/Other/secrets.json",
    ".openclaw/openclaw.json",
    ".evm-wallet.json",
    "service-account.json",
  ])("may not be %s, or a link to it", (path) => {
    expect(() => read(path)).toThrow(/holds credentials/);
    expect(() => read("credentials.json", { symlink: path }, { [path]: OWN })).toThrow(/holds credentials/);
  });

  it("may not have another service's secret in it, and says whose", () => {
    expect(() => read("a.json", '{"token": "admin-0123456789"}')).toThrow(
      expect.objectContaining({ problem: expect.objectContaining({ hint: expect.stringContaining("ADMIN_SECRET") }) }),
    );
  });

  it.each(["[1]", "null", '"text"'])("may not hold %s", (content) =>
    expect(() => read("a.json", content)).toThrow(/does not hold a JSON object/),
  );

  it.each(["123:hunter2", ' {"token": "hunter2"}'])("is not %s, which is not repeated", (given) =>
    expect(() => read(given, null)).toThrow(/^(?!.*hunter2).*(?:no such file|as an argument)/),
  );
});
