// Loaded with --import, it spoils the Nth call that changes a file: FAULT is "kill:N", or "full:N" for a disk that stays full.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

const [kind, at] = process.env.FAULT.split(":");
const TAKES_ROOM = ["writeFileSync", "copyFileSync", "mkdirSync", "symlinkSync", "linkSync"];
const OTHERS = ["renameSync", "unlinkSync", "rmdirSync"];
const write = fs.writeFileSync;
let calls = 0;

for (const name of kind === "full" ? TAKES_ROOM : [...TAKES_ROOM, ...OTHERS]) {
  const real = fs[name];
  fs[name] = (...args) => {
    if (++calls < Number(at) || (name === "mkdirSync" && fs.existsSync(args[0]))) return real(...args);
    // A write that fails leaves a part behind.
    if (name === "copyFileSync") write(args[1], fs.readFileSync(args[0]).subarray(0, 2));
    if (name === "writeFileSync") write(args[0], args[1].slice(0, 5));
    if (kind === "kill") process.kill(process.pid, "SIGKILL");
    throw Object.assign(new Error("ENOSPC"), { code: "ENOSPC", syscall: name, path: String(args[0]) });
  };
}
syncBuiltinESMExports();
