// Whole files and folders. Paths inside them are bytes, since a name need not be valid text.
import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  copyFileSync,
  fsyncSync,
  lchownSync,
  linkSync,
  lstatSync,
  lutimesSync,
  mkdirSync,
  openSync,
  readdirSync,
  readlinkSync,
  readSync,
  rmdirSync,
  type Stats,
  symlinkSync,
  unlinkSync,
} from "node:fs";
import { statOf } from "../paths/resolve.ts";

const SLASH = Buffer.from("/");
const inside = (folder: Buffer, name: Buffer) => Buffer.concat([folder, SLASH, name]);
const namesIn = (folder: Buffer) => readdirSync(folder, "buffer").sort(Buffer.compare);

/** Calls `visit` for a thing and all that is in it, in a fixed order. It follows no link. */
export function eachIn(path: Buffer, visit: (path: Buffer, stats: Stats) => void): void {
  const stats = lstatSync(path);
  visit(path, stats);
  if (stats.isDirectory()) for (const name of namesIn(path)) eachIn(inside(path, name), visit);
}

/** Copies with modes, times and links, and waits until it is on the disk. `to` must not exist. */
export function copyTree(from: Buffer, to: Buffer, copied = new Map<string, Buffer>()): void {
  const stats = lstatSync(from);
  const identity = stats.isFile() && stats.nlink > 1 ? String(lstatSync(from, { bigint: true }).ino) : "";
  const twin = copied.get(identity);
  if (twin) {
    linkSync(twin, to);
    return;
  }
  if (stats.isDirectory()) {
    mkdirSync(to, 0o700);
    for (const name of namesIn(from)) copyTree(inside(from, name), inside(to, name), copied);
  } else if (stats.isSymbolicLink()) symlinkSync(readlinkSync(from, "buffer"), to);
  else if (stats.isFile()) copyFileSync(from, to, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
  else throw new Error(`${from} is a device, a pipe or a socket, which cannot be copied`);
  if (identity) copied.set(identity, to);
  if (process.getuid?.() === 0) keepOwner(to, stats);
  if (!stats.isSymbolicLink()) {
    withFile(to, fsyncSync);
    chmodSync(to, stats.mode & 0o7777);
  }
  lutimesSync(to, stats.atime, stats.mtimeMs >= 0 ? stats.mtimeMs / 1000 : stats.mtime);
}

function keepOwner(path: Buffer, { uid, gid }: Stats): void {
  try {
    lchownSync(path, uid, gid);
  } catch (error) {
    // Some file systems have no owners.
    if (!/^E(?:PERM|NOTSUP|INVAL)$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
  }
}

function withFile<Result>(path: Buffer, use: (file: number) => Result): Result {
  const file = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW);
  try {
    return use(file);
  } finally {
    closeSync(file);
  }
}

/** Whether two things have the same names, link targets and bytes. */
export function isSameTree(first: Buffer, second: Buffer): boolean {
  const [a, b] = [lstatSync(first), statOf(second)];
  if (!b || (a.mode & constants.S_IFMT) !== (b.mode & constants.S_IFMT)) return false;
  if (a.isSymbolicLink()) return readlinkSync(first, "buffer").equals(readlinkSync(second, "buffer"));
  if (!a.isDirectory())
    return (
      a.isFile() &&
      a.size === b.size &&
      withFile(first, (one) => withFile(second, (other) => hasSameBytes(one, other, a.size)))
    );
  const names = namesIn(first);
  return (
    names.length === readdirSync(second).length &&
    names.every((name) => isSameTree(inside(first, name), inside(second, name)))
  );
}

function hasSameBytes(first: number, second: number, size: number): boolean {
  const length = Math.min(size + 1, 1024 * 1024);
  const [a, b] = [Buffer.allocUnsafe(length), Buffer.allocUnsafe(length)];
  for (;;) {
    const read = readSync(first, a);
    if (!a.subarray(0, read).equals(b.subarray(0, readSync(second, b)))) return false;
    if (read === 0) return true;
  }
}

/** Throws what `removeTree` would run into, while nothing has been removed yet. */
export function requireRemovableTree(path: Buffer): void {
  accessSync(path.subarray(0, path.lastIndexOf(SLASH) + 1), constants.W_OK);
  const device = lstatSync(path).dev;
  eachIn(path, (inner, stats) => {
    if (!stats.isDirectory()) return;
    if (stats.dev !== device) throw new Error(`another file system is mounted at ${inner}`);
    if (stats.uid !== process.getuid?.()) accessSync(inner, constants.W_OK);
  });
}

/** Destroys a thing, if it exists, read-only folders and all. It stops at another file system that is mounted inside. */
export function removeTree(path: Buffer, device = statOf(path)?.dev): void {
  const stats = statOf(path);
  if (!stats) return;
  if (!stats.isDirectory()) {
    unlinkSync(path);
    return;
  }
  if (stats.dev !== device) throw new Error(`another file system is mounted at ${path}`);
  if (stats.uid === process.getuid?.() && (stats.mode & 0o700) !== 0o700) chmodSync(path, 0o700);
  for (const name of namesIn(path)) removeTree(inside(path, name), device);
  rmdirSync(path);
}
