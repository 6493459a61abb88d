import { helpPool } from "@clawkit/scanning";
import { lintEach } from "./batch.ts";

await helpPool(lintEach);
