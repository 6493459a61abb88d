import { startHost } from "./host.ts";

/** OpenClaw finishes installing itself when it first runs, which parallel tests must not race to do. */
export default async function runOpenClawOnce() {
  const cleanUps = [];
  try {
    await (await startHost((cleanUp) => cleanUps.push(cleanUp))).listSkills();
  } finally {
    for (const cleanUp of cleanUps) cleanUp();
  }
}
