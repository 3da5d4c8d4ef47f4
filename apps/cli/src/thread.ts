import { serveJobs } from "@tree/study/thread";
import { parentPort } from "node:worker_threads";

if (parentPort) serveJobs(parentPort);
