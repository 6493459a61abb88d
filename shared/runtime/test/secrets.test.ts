import { expect, it } from "vitest";
import { hideSecrets, oneLine } from "../src/index.ts";

it.each([
  ['password = "correct horse battery"', 'password = "[hidden]"'],
  ['{"api_key": "abcdefghij"}', '{"api_key": "[hidden]"}'],
  ["MY_TOKEN=abcdefghij; run", "MY_TOKEN=[hidden]; run"],
  ["npx x --token abcdefghij", "npx x --token [hidden]"],
  ["npx x --password hunter2", "npx x --password [hidden]"],
  ['npx x from-mnemonic "one two three four"', 'npx x from-mnemonic "[hidden]"'],
  ["Authorization: Bearer abcdefghij", "Authorization: Bearer [hidden]"],
  ["https://me:hunter2@host/x?key=abcdefghij&a=1", "https://me:[hidden]@host/x?key=[hidden]&a=1"],
  ["curl -u admin:hunter2 host", "curl -u admin:[hidden] host"],
  ["mysql -uroot -pHunter db", "mysql -uroot -p[hidden] db"],
  ['get(u, auth=("admin", "Winter!"))', 'get(u, auth=("admin", "[hidden]"))'],
  ['{"pass":"Tr0ub&3","pwd":"hunter"}', '{"pass":"[hidden]","pwd":"[hidden]"}'],
  ['-H "Cookie: session=abcdefghij"', '-H "Cookie: [hidden]"'],
  ["https://host/T0/abcdEFGHijklMNOPqrstUVWX", "https://host/T0/[hidden]"],
  ["postgres://bob:s3cr@tPass@db/x", "postgres://bob:[hidden]@db/x"],
  ["API_SECRET=abcdef)Here!x", "API_SECRET=[hidden]"],
  ["use(sk-abcdefghij)", "use(sk-[hidden])"],
  ["x = 'a1b2c3d4e5f6a1b2c3d4e5f6a1'", "x = '[hidden]'"],
  ['os.getenv("API_KEY", "abcdefghij")', 'os.getenv("API_KEY", "[hidden]")'],
  ['process.env.API_KEY || "abcdefghij"', 'process.env.API_KEY || "[hidden]"'],
  ["${API_KEY:-abcdefghij}", "${API_KEY:-[hidden]}"],
])("hides the secret in %s", (text, shown) => {
  expect(hideSecrets(text)).toBe(shown);
});

it.each([
  'curl -H "Authorization: Bearer $TOKEN"',
  "key = process.env.MY_API_KEY",
  "suspicious.generated_source_template_injection",
  "scripts/convert_base64_to_utf8_file.py",
  "--token <your token>",
])("leaves %s as it is", (text) => {
  expect(hideSecrets(text)).toBe(text);
});

it("keeps a stranger's text to one bounded line, without splitting a character", () => {
  expect(oneLine("a\r\n\tb\x07")).toBe("a b\ufffd");
  expect(oneLine("ab😀cd", 4)).toBe("ab…");
});
