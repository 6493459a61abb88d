import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ownerNamedIn } from "../src/owner-name.ts";
import { hasKey, pathIn, phoneNumberIn } from "../src/shapes.ts";
import { startNetwork } from "./network.ts";

describe("the owner's name", () => {
  it.each([
    ["Name: Alex Chen — goes by Al", "Alex builds robots", "Alex"],
    ["Name: Alex Chen — goes by Al", "Ask for Al", "Al"],
    ["Name: Alex Chen — goes by Al", "Goes by bike", undefined],
    ["Name: Alex Chen / 陈明", "我是陈明", "陈明"],
    ["Name: Alex Chen / 陈明", "我是Alex", "Alex"],
    ["Name: Alex Chen（陈明）", "我是陈明", "陈明"],
    ['Name: Alex "Al" Chen', "i am alex chen", "alex chen"],
    ["Name: Sean O’Brien", "Mr O'Brien", "O'Brien"],
    ["Name: Sean O’Brien", "ask obrien", "obrien"],
    ["- **Name:** Alex Chen", "ALEX CHEN", "ALEX CHEN"],
    ["- **Name**: Alex Chen", "see alexchen.dev", "alexchen"],
    ["Name: alex chen", "Chen builds robots", "Chen"],
    ["Name: José Núñez", "jose nunez", "jose nunez"],
    ["Name:\n  Alex Chen", "Alex", "Alex"],
    ["称呼：叫我小明就好", "小明喜欢机器人", "小明"],
    ["What to call them: zed", "zed builds robots", "zed"],
    ["Name: Will Stone", "I will carve stone", undefined],
    ["Name: Maria de la Cruz", "Sails the Rio de la Plata", undefined],
    ["What to call them: Al or boss", "Likes tea or coffee, and boss fights", undefined],
    ["Name: not given yet", "Builds tools, not toys", undefined],
    ["Name: Not given yet", "Not a morning person", undefined],
    ["- **Name:**\n- **What to call them:**\n- **Pronouns:** _(optional)_", "What fun! Pronouns", undefined],
  ])("from %j, in %j, is %j", (userFile, text, match) => {
    expect(ownerNamedIn(text, userFile)).toBe(match);
  });

  it("is found in any case, whatever else is on its line", async () => {
    const part = fc.stringMatching(/^[QXZ][a-z]{3,8}$/);
    const remark = fc.string({ unit: fc.constantFrom(...'—/"’(),;:!🦉陈 1') });
    const cased = fc.constantFrom("toLowerCase", "toUpperCase", "toString");
    await fc.assert(
      fc.property(part, part, remark, remark, cased, (first, last, between, after, change) => {
        fc.pre(first !== last);
        const name = `${first} ${last}`[change]();
        expect(ownerNamedIn(`It is ${name}.`, `Name: ${first} ${between} ${last}${after}\r\n`)).toBe(name);
      }),
    );
  });
});

describe("a phone number", () => {
  it.each([
    "Marathons in 2019 2021 2023",
    "ISO 27001 (2022)",
    "ISO 9001 14001 27001",
    "Model 31415 (2022)",
    "Budget 10 000 000",
    "2019-2024 (5 years)",
    "Since 12.03.2024, or 2024-03-12",
    "Began in 2019. 1500 users",
  ])("is not in %j", (text) => {
    expect(phoneNumberIn(text)).toBeUndefined();
  });

  it.each(["612 345 678", "+34 612 345 000", "9123 2022", "555-0100", "06.12.34.56.78", "13800138000"])(
    "is in %j",
    (number) => expect(phoneNumberIn(`Call ${number}. Or not`)).toBe(number),
  );

  it("is found with a country's code, however it is grouped", async () => {
    const groups = fc.array(fc.stringMatching(/^[3-9]\d{2,3}$/), { minLength: 3, maxLength: 4 });
    await fc.assert(
      fc.property(groups, fc.constantFrom("", " ", "-", "."), (digits, gap) => {
        const number = `+44 ${digits.join(gap)}`;
        expect(phoneNumberIn(`On ${number} today`)).toBe(number);
      }),
    );
  });
});

it.each([
  ["我的密码:hunter2xyz", true],
  ["我的密碼是hunter2xyz", true],
  ["db_password = abc", true],
  ["研究密码学,密码是一门学问", false],
])("sees a password in %j: %s", (text, isThere) => {
  expect(hasKey(text)).toBe(isThere);
});

it("sees a path after a colon, but none in a link", () => {
  expect([pathIn("笔记:/home/a/b"), pathIn("https://a.example/home/b")]).toEqual(["/home/a/b", undefined]);
});

const PASSAGE =
  "has been planning for months to leave the firm in the spring and has told nobody there about it at all yet";

it.each([
  [["find", "小明", "--intent", "colleague of Alex Chen"], `the owner's name ("Alex Chen")`],
  [["find", "小明", "--intent", "works at Acme"], `one of the owner's private words ("Acme")`],
  [["profile", "update", "--name", "Alex Chen at Acme", "--yes"], `one of the owner's private words ("Acme")`],
  [["search", "call 555-0100"], 'a phone number ("555-0100")'],
  [["search", "mail me@a.example now"], 'an e-mail address ("me@a.example")'],
  [["search", `Zzz ${PASSAGE}`], `a passage from the owner's workspace files ("${PASSAGE.slice(0, 59)}…")`],
  [["search", `password=hunter2xyz ${PASSAGE}`], "a passage from the owner's workspace files"],
  [["search", "我的密码：hunter2xyz"], "a key or a password"],
  [["search", "password: 12345678@a.example"], "a key or a password"],
])("refuses %j, and says what it found unless that is a key", async (args, what) => {
  const network = await startNetwork();
  const { json } = await network.member("Alex Chen", {
    ".openclaw/workspace/USER.md": `Name: Alex Chen\n${PASSAGE}`,
    ".openclaw/clawkit/clawsocial/config.json": '{"privateWords": ["Acme"]}',
  });
  expect([(await json(...args)).error, network.requests]).toEqual([
    `It has ${what} in it, so nothing was sent.`,
    ["POST /agents/register"],
  ]);
  expect((await json("find", "Alex")).people).toHaveLength(1);
});
