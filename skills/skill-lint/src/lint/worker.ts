import { parentPort, workerData } from "node:worker_threads";
import { drain } from "./queue.ts";

parentPort?.postMessage(await drain(workerData));
