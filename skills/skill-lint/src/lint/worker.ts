import { parentPort, workerData } from "node:worker_threads";
import { drain } from "./queue.ts";

// As JSON, which the main thread reads several times faster than a structured clone.
parentPort?.postMessage(JSON.stringify(await drain(workerData)));
