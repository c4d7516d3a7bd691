// npm run bench [-- <part>…]. BASELINE=<a built checkout> adds another version.
// npm run bench -- drift <project> measures `check` on that project, and runs only when it is named.
import { casts } from "./casts.mjs";
import { convert } from "./convert.mjs";
import { drift } from "./drift/run.mjs";
import { growth } from "./growth.mjs";
import { types } from "./types.mjs";
import { asyncInside, file, inside, load } from "./waiting.mjs";
import { awaited, typical } from "./warm.mjs";

const parts = { load, file, types, casts, convert, typical, async: () => [awaited(), asyncInside()], inside, growth };
if (process.argv[2] === "drift") drift(process.argv[3]);
else {
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
  const unknown = chosen.find((part) => !(part in parts));
  if (unknown)
    throw new Error(`There is no benchmark called ${unknown}. Choose from: ${Object.keys(parts).join(", ")}.`);
  console.log(`Node ${process.version}`);
  for (const part of chosen) parts[part]();
}
