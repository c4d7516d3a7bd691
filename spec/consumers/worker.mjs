// Runs the consumers that share one project.
import { parentPort, workerData } from "node:worker_threads";
import { consumers } from "./all.mjs";
import { Project } from "./project.mjs";

const { indexes, tarball, folder } = workerData;
let project;
for (const index of indexes) {
  const [name, tools, check, source = tarball] = consumers[index];
  const start = Date.now();
  try {
    project ??= new Project(folder).install(tools, source);
    check(project);
    parentPort.postMessage({ verdict: "passed", name, detail: ` (${Math.round((Date.now() - start) / 1000)} s)` });
  } catch (error) {
    parentPort.postMessage({ verdict: "failed", name, detail: `: ${error.message}` });
  }
}
