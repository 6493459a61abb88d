import { helpPool } from "@clawkit/scanning";
import { scanEach } from "./scan.ts";

await helpPool(scanEach);
