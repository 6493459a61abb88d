import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";

/** A flag that a later V8 has dropped would print an error. */
const KNOWS_FLAGS = Number.parseFloat(process.versions.v8) <= 13.6;

const PAUSED = ["wasm-dynamic-tiering", "wasm-lazy-compilation"];

export function compile(file: URL): WebAssembly.Module {
  return new WebAssembly.Module(readFileSync(file));
}

/**
 * For the shell's grammar, whose lexer is one huge function. Optimising that takes a second and hundreds of megabytes, which no run
 * wins back, and the process cannot exit until it is done.
 */
export function compileUnoptimised(file: URL): WebAssembly.Module {
  if (!KNOWS_FLAGS) return compile(file);
  // Code that is compiled while these are off never asks to be optimised. The first has no effect once the rest are back.
  for (const flag of ["wasm-tier-up", ...PAUSED]) setFlagsFromString(`--no-${flag}`);
  try {
    return compile(file);
  } finally {
    for (const flag of PAUSED) setFlagsFromString(`--${flag}`);
  }
}
