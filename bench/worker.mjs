// Runs one measurement in a process of its own: node --expose-gc worker.mjs <module> <function> [argument]
const [module, name, argument] = process.argv.slice(2);
const measurements = await import(`./${module}.mjs`);
process.stdout.write(JSON.stringify(await measurements[name](argument)));
