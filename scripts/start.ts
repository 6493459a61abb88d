import { gate } from "./gate.ts";

gate();
console.log(`
Install in OpenClaw:   npm start -- install
Or as one plugin:      openclaw plugins install ./dist/plugins/clawkit
In another agent:      npm start -- install --to ~/.claude/skills
Vet a stranger's:      npm start -- vet PATH
Lint your own skill:   npm start -- lint PATH`);
