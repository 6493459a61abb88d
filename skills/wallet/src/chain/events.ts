import { type Address, getAddress, type Hex } from "viem";
import type { Log } from "./simulate.ts";

const TRANSFER = "0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef";
const APPROVAL = "0x8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b925";

export interface Movement {
  token: Address;
  from: Address;
  to: Address;
  amount: bigint;
}

const addressIn = (topic: Hex) => getAddress(`0x${topic.slice(-40)}`);

/** ERC-721 has the same events, with one more topic. */
const erc20Events = (wanted: Hex) => (logs: readonly Log[]) =>
  logs.flatMap(({ address, topics: [event, from, to, id], data }): Movement[] =>
    event === wanted && from && to && !id && data.length === 66
      ? [{ token: getAddress(address), from: addressIn(from), to: addressIn(to), amount: BigInt(data) }]
      : [],
  );

export const transfersIn = erc20Events(TRANSFER);
export const approvalsIn = erc20Events(APPROVAL);
