import { helpPool } from "@clawkit/scanning";
import { doJob } from "./threads.ts";

await helpPool(doJob);
