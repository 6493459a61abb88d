import { commandLine } from "@clawkit/testing";
import { expect, it } from "vitest";
import { defineCommand, Type } from "../src/index.ts";

const command = (name, aliases = []) =>
  defineCommand({
    name,
    aliases,
    summary: `Does ${name}`,
    effect: "read",
    input: Type.Object({ word: Type.Optional(Type.String()) }),
    positionals: ["word"],
    run: async ({ word = "" }) => ({ data: { ran: `${name}:${word}` } }),
    formats: { text: ({ ran }) => ran },
  });
const commands = [command("print", ["inspect"]), command("print sample"), command("tx status"), command("tx cancel")];
const program = (all) => commandLine({ name: "p", summary: "P", commands: all }, { cwd: "/", env: {} });

it.each([
  ["tx status a", "tx status:a"],
  ["print a", "print:a"],
  ["print sample", "print sample:"],
  ["print -- sample", "print:sample"],
  ["inspect a", "print:a"],
  ["tx", "Name a command: status, cancel."],
  ["tx stauts", "Did you mean tx status?"],
  ["tx --help", "tx cancel [WORD]  Does tx cancel"],
])("answers `%s`", async (line, expected) => {
  const { stdout, stderr } = await program(commands).run(...line.split(" "));
  expect(stdout + stderr).toContain(expected);
});

it("gives each group one line in the help of a large program", async () => {
  const many = Array.from({ length: 30 }, (_, index) => command(`g${index % 2} c${index}`));
  expect((await program(many).run("--help")).stdout.match(/^ {2}g\d … +c\d, c\d,/gm)).toHaveLength(2);
});
