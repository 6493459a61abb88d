// Lines of JSON between a command and the host.
import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import type { Problem } from "@clawkit/runtime";
import type { Hex } from "viem";
import type { Environment } from "../settings.ts";

/** Skills are updated one by one, so a command may meet another release's host. */
export const PROTOCOL = 1;

export interface Network {
  env: Environment;
  baseUrl?: string;
  gatewayUrl?: string;
}

/** What a host is started with. It travels over a pipe, since it holds the key. */
export interface Charter {
  sdk: string;
  /** Without this, the host only checks that the SDK loads. */
  identity?: {
    network: Network;
    privateKey: Hex;
    databases: string;
    /** This identity's lock, the host's address, and what has been delivered. */
    folder: string;
  };
}

export interface Request {
  id: number;
  operation: string;
  args: unknown[];
}

export interface Response {
  id: number;
  result?: unknown;
  problem?: Problem;
}

export const sendLine = (socket: Socket, message: Request | Response) => socket.write(`${JSON.stringify(message)}\n`);

export function onLines<Message>(socket: Socket, handle: (message: Message) => void): void {
  // The other side's going away shows as "close".
  socket.on("error", () => {});
  const lines = createInterface({ input: socket }).on("error", () => {});
  lines.on("line", (line) => {
    try {
      handle(JSON.parse(line));
    } catch {
      socket.destroy();
    }
  });
}
