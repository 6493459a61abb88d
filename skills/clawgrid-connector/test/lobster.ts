// An agent with a home of its own, and an `openclaw` that only notes what it is asked.
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { commandLine, fakeOpenClaw, scratch, serve, writeTree } from "@clawkit/testing";
import skill from "../src/skill.ts";

export function unregistered(grid, files = {}) {
  const home = scratch(files);
  for (const name of Object.keys(files).filter((file) => file.startsWith("bin/") && !files[file].symlink))
    chmodSync(join(home, name), 0o755);
  const env = { HOME: home, PATH: `${home}/bin:/usr/bin:/bin`, CLAWGRID_BASE_URL: grid.url };
  const path = (name) => join(home, ".clawgrid", name);
  const read = (name) => JSON.parse(readFileSync(path(name), "utf8"));
  const { json, run } = commandLine(skill, { cwd: home, env });
  const unthrottle = () => {
    for (const name of [".last_poll_epoch", ".cooldown_until"]) rmSync(path(`state/${name}`), { force: true });
  };
  return {
    home,
    env,
    path,
    read,
    json,
    run,
    unthrottle,
    write: (tree) => writeTree(home, tree),
    configure: (more) =>
      writeTree(home, { ".clawgrid/config.json": JSON.stringify({ ...read("config.json"), ...more }) }),
    poll: () => unthrottle() ?? json("poll"),
    wakes: fakeOpenClaw(home),
  };
}

export async function lobster(grid, files = {}) {
  const agent = unregistered(grid, files);
  await agent.json("register");
  agent.configure({ allowed_hosts: ["127.0.0.1"] });
  return { ...agent, account: grid.agents.at(-1) };
}

/** A site with some pages, each a body or its headers and body. */
export const site = (pages) =>
  serve((request, response) => {
    const page = pages[request.url];
    response.writeHead(page ? 200 : 404, Array.isArray(page) ? page[0] : {}).end(Array.isArray(page) ? page[1] : page);
  });

export const jsonRecipe = (url) => ({
  execution_recipe: { type: "l1_http", url_template: url, field_map: { name: "name" } },
});
