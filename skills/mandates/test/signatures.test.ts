import * as fc from "fast-check";
import { privateKeyToAccount } from "viem/accounts";
import { expect, it } from "vitest";
import { parseMandate, SIGNED_FIELDS } from "../src/document/mandate.ts";
import { canonicalBytes, checkBoth, checkSignature, hashOf, signTerms } from "../src/document/signatures.ts";
import { party, TERMS } from "./parties.ts";

const HASH = "0xa963cdc8d7269be6c8ff352b2348451fb73d4224cf88fa28288529e45b52687b";
const signature = (text) => ({ alg: "eip191", mandateHash: HASH, signature: text });
/** The test vector of WachAI's specification. */
const VECTOR = {
  mandateId: "01K8N3AB6J9FD3RVAQQ4YSQMK3",
  version: "0.1.0",
  client: "eip155:1:0x5f451c9210A670681aA299Fdd0E64dBFA068D33b",
  server: "eip155:1:0x0867CBE40D362F347842Fbb40acd47F04F0fe49a",
  createdAt: "2025-10-28T09:45:19.314Z",
  deadline: "2025-10-28T10:05:19.315Z",
  intent: "Create a mandate describing the terms of a deal.",
  core: {},
  signatures: {
    clientSig: signature(
      "0x47be2a932cfa8eb45cbf2b458603063345ca27c0c9c8f30c21a99d1610d6cb8b5f231deb28d6b1273c7d1d1fb1f5a24fca55f5c0244a9ce78315ed79d6047e3f1b",
    ),
    serverSig: signature(
      "0x9f30b87e54472f789d709923328c7f51af264e8cc4c8fc393f75a8c70b7b50db302ef4b97638af5c5d5d7ff9a802e216a34f9dfec6cb8139635dbbfb745a51bf1b",
    ),
  },
};
const SERVER_KEY = `0x${"1".repeat(64)}`;
const OFFER = { ...TERMS, signatures: { serverSig: await signTerms(TERMS, SERVER_KEY) } };

it("gives the published vector's hash and signers, and reports its expiry and an unsigned field", async () => {
  const { json, run } = party("3", { "v.json": JSON.stringify({ ...VECTOR, price: "free" }) });
  expect(canonicalBytes(VECTOR)).toHaveLength(333);
  expect(await json("verify", "v.json")).toMatchObject({
    exit: 0,
    client: { ok: true, recovered: VECTOR.client.slice(9), recomputedHash: HASH, alg: "eip191" },
    server: { ok: true, recovered: VECTOR.server.slice(9), recomputedHash: HASH, alg: "eip191" },
    expired: true,
    unsignedFields: ["price"],
  });
  expect(JSON.parse((await run("inspect", "v.json")).stdout)).toEqual(VECTOR);
});

it("fails on any changed byte of a signed field, even with the hash made to match", () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...SIGNED_FIELDS),
      fc.nat(),
      fc.integer({ min: 1, max: 127 }),
      async (field, place, flip) => {
        const bytes = Buffer.from(JSON.stringify(OFFER[field]));
        bytes[place % bytes.length] ^= flip;
        let changed;
        try {
          changed = { ...OFFER, [field]: JSON.parse(bytes.toString()) };
        } catch {
          return fc.pre(false);
        }
        const rehashed = {
          ...changed,
          signatures: { serverSig: { ...OFFER.signatures.serverSig, mandateHash: hashOf(changed) } },
        };
        for (const each of [changed, rehashed]) expect((await checkSignature(each, "server")).ok).toBe(false);
      },
    ),
    { numRuns: 300 },
  ));

it("holds whatever the order of the keys", () => {
  const reorder = (value, next) =>
    value && typeof value === "object" && !Array.isArray(value)
      ? Object.fromEntries(
          Object.entries(value)
            .map(([key, each]) => [next(), key, reorder(each, next)])
            .sort(([a], [b]) => a - b)
            .map(([, ...entry]) => entry),
        )
      : value;
  return fc.assert(
    fc.asyncProperty(
      fc.dictionary(fc.string({ unit: "grapheme" }), fc.jsonValue({ maxDepth: 3 })),
      fc.gen(),
      async (payload, gen) => {
        const terms = { ...TERMS, core: { kind: "k", payload } };
        const signed = { ...terms, signatures: { serverSig: await signTerms(terms, SERVER_KEY) } };
        const text = JSON.stringify(
          reorder(signed, () => gen(fc.nat)),
          null,
          1,
        );
        expect((await checkSignature(parseMandate(JSON.parse(text), "It").mandate, "server")).ok).toBe(true);
      },
    ),
    { numRuns: 100 },
  );
});

it("gives a verdict or a clear error for anything in any field", () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...SIGNED_FIELDS, "signatures", "serverSig"),
      fc.jsonValue(),
      async (field, value) => {
        const json =
          field === "serverSig" ? { ...OFFER, signatures: { serverSig: value } } : { ...OFFER, [field]: value };
        const verdict = await (async () => (await checkBoth(parseMandate(json, "It").mandate)).server.ok)().catch(
          (error) => error.problem?.code,
        );
        expect([false, "bad_mandate"]).toContain(verdict);
      },
    ),
  ));

it("verifies EIP-712 only under the right domain", async () => {
  const domain = { name: "Mandates", version: "1", chainId: 1 };
  const mandateHash = hashOf(TERMS);
  const typed = {
    domain,
    primaryType: "Mandate",
    types: { Mandate: [{ name: "mandateHash", type: "bytes32" }] },
    message: { mandateHash },
  };
  const serverSig = {
    alg: "eip712",
    mandateHash,
    signature: await privateKeyToAccount(SERVER_KEY).signTypedData(typed),
  };
  const { json } = party("2", { "m.json": JSON.stringify({ ...TERMS, signatures: { serverSig } }) });
  const under = (more) => ["--domain", JSON.stringify({ ...domain, ...more })];
  expect((await json("sign", "m.json", "--yes")).error).toContain("needs --domain");
  await json("sign", "m.json", "--yes", ...under());
  const verdicts = [under(), under({ chainId: 2 }), [], under({ chainId: "1" })].map(
    async (flags) => (await json("verify", TERMS.mandateId, ...flags)).exit,
  );
  expect(await Promise.all(verdicts)).toEqual([0, 1, 1, 2]);
});
