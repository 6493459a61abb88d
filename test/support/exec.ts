import { execFile } from "node:child_process";

/** Runs a program without blocking, since a double in this process may have to answer it. */
export function exec(program, args, options) {
  return new Promise((resolve, reject) => {
    const child = execFile(
      program,
      args,
      { maxBuffer: 2 ** 28, timeout: 540_000, ...options },
      (error, stdout, stderr) => {
        if (error && typeof error.code !== "number") reject(error);
        else resolve({ exit: error?.code ?? 0, stdout, stderr });
      },
    );
    child.stdin.end();
  });
}

/** As `exec`, for a program that must succeed. It returns what that printed. */
export async function succeed(program, args, options) {
  const { exit, stdout, stderr } = await exec(program, args, options);
  if (exit !== 0) throw new Error(`${[program, ...args].join(" ")} exited ${exit}:\n${stdout}\n${stderr}`);
  return stdout;
}
