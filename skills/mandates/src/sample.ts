const signature = (whose: string) => ({ alg: "eip191", mandateHash: "0x…", signature: `0x… (the ${whose}'s)` });

export const SAMPLE = {
  mandate: {
    mandateId: "01KCX0Z7M3Q8T5V2W9Y4B6D1FG",
    version: "0.1.0",
    client: "eip155:1:0x1111111111111111111111111111111111111111",
    server: "eip155:1:0x2222222222222222222222222222222222222222",
    createdAt: "2030-01-01T12:00:00.000Z",
    deadline: "2030-01-01T12:10:00.000Z",
    intent: "Translate the manual into German",
    core: { kind: "translation", payload: { pages: 12, price: "40 USDC" } },
    signatures: { serverSig: signature("server"), clientSig: signature("client") },
  },
  fields: {
    mandateId: "Its name, a ULID",
    server: "Who offers, and signs first, as eip155:CHAIN:ADDRESS",
    client: "Who accepts, and signs second",
    deadline: "After this it cannot be accepted",
    intent: "What it is for, in its author's words",
    core: "The terms: a kind, and a payload of that kind",
    signatures: "Over all the other fields. With both it is approved; with the server's alone, an offer",
  },
};
