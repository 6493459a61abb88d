import { Keystore } from "ox";
import { expect, it } from "vitest";
import { fromKeystore, openSigner, parseSigner, sealSigner, toKeystore } from "../src/index.ts";

const KEY = `0x${"17".repeat(32)}`;
const ADDRESS = `0x${"ab".repeat(20)}`;

it("writes a keystore that another implementation opens", async () => {
  const keystore = await toKeystore(KEY, ADDRESS, "pässword");
  expect(Keystore.decrypt(keystore, await Keystore.toKeyAsync(keystore, { password: "pässword" }))).toBe(KEY);
});

it.each([
  () => Keystore.pbkdf2({ password: "p", iterations: 2048 }),
  () => Keystore.scrypt({ password: "p", n: 2048, r: 8, p: 1 }),
])("opens a keystore that another implementation wrote", async (derive) => {
  expect((await fromKeystore(Keystore.encrypt(KEY, ...derive()), "p")).value).toBe(KEY);
});

it("ties a sealed key to its address", async () => {
  const file = JSON.parse(await sealSigner({ method: "private_key", value: KEY }, ADDRESS, "p"));
  expect((await openSigner(parseSigner(file, "f"), "p")).value).toBe(KEY);
  await expect(openSigner(parseSigner({ ...file, address: `0x${"cd".repeat(20)}` }, "f"), "p")).rejects.toThrow(
    /altered/,
  );
});
