import { main } from "@clawkit/runtime";
import skill from "../src/skill.ts";

await main(skill);
