// Runs a built script once for each list of arguments on stdin, in one process, and prints what each run gave.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [entry, marker] = process.argv.slice(2);
const print = process.stdout.write.bind(process.stdout);
process.setMaxListeners(0);
process.stdout.setMaxListeners(0);

const files = () =>
  readdirSync(process.env.HOME, { recursive: true })
    .map((name) => [name, statSync(join(process.env.HOME, name))])
    .flatMap(([name, stats]) => (stats.isFile() ? `${name} ${stats.mtimeMs}` : []));

const runs = [];
for (const [index, args] of JSON.parse(readFileSync(join(process.cwd(), "../lines.json"), "utf8")).entries()) {
  const [run, before] = [{ stdout: "", stderr: "" }, files()];
  for (const name of ["stdout", "stderr"])
    process[name].write = (text, done) => {
      run[name] += text;
      done?.();
    };
  // The double then knows whose its next requests are.
  await fetch(`${marker}/${index}`);
  process.argv = [process.execPath, entry, ...args];
  await import(`${pathToFileURL(entry)}?${index}`);
  const after = files();
  runs.push({
    ...run,
    exit: process.exitCode,
    changed: [...after.filter((file) => !before.includes(file)), ...before.filter((file) => !after.includes(file))],
  });
}
print(JSON.stringify(runs), () => process.exit(0));
