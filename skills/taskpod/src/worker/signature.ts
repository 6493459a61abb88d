import { createHmac, timingSafeEqual } from "node:crypto";

export const SIGNATURE = "x-taskpod-signature";

export const signatureOf = (body: string | Buffer, secret: string) =>
  `sha256=${createHmac("sha256", secret).update(body).digest("hex")}`;

export function isSigned(body: Buffer, secret: string, header: unknown): boolean {
  const [given, due] = [Buffer.from(`${header}`), Buffer.from(signatureOf(body, secret))];
  return given.length === due.length && timingSafeEqual(given, due);
}
