// All workers start from this one file, so the browser fetches the libraries once. A name tells each its job.
import { serveJobs } from "@tree/study/thread";
import { servePage } from "./serve-page.js";
import { serveSearches } from "./serve-searches.js";

if (self.name === "jobs") serveJobs(self);
else if (self.name === "searches") serveSearches();
else servePage();
