import { scratch } from "@clawkit/testing";
import * as fc from "fast-check";
import { afterAll } from "vitest";

fc.configureGlobal({ seed: 20_261_220, numRuns: 500 });
process.env.HOME = scratch({}, afterAll);
