// node race.mjs QUERIES ROUNDS MODULE...: checks each wasm module's answers, then times the modules
// in turns. It prints a line for each, with the seconds of every round.

import { readFileSync } from "node:fs";

const PAGE = 65536;
// A `&str` in wasm32: a pointer and a length. The check of the answers would show otherwise.
const STR = 8;

const [file, rounds, ...modules] = process.argv.slice(2);
const rows = readFileSync(file, "utf8").split("\n").map((line) => line.split("\t"));
const queries = rows.map(([, query]) => Buffer.from(query));
const text = Buffer.concat(queries);

function load(path) {
  const { memory, run } = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(path))).exports;
  const start = PAGE * memory.grow(Math.ceil((STR * queries.length + text.length) / PAGE));
  const words = new Uint32Array(memory.buffer, start);
  let address = start + STR * queries.length;
  new Uint8Array(memory.buffer).set(text, address);
  queries.forEach((query, at) => {
    words.set([address, query.length], 2 * at);
    address += query.length;
  });
  rows.forEach(([answer, query], at) => {
    if (run(start + STR * at, 1) !== BigInt(answer)) throw new Error(`${path} is wrong on ${query}`);
  });
  return () => run(start, queries.length);
}

const contenders = modules.map((path) => ({ run: load(path), seconds: [] }));
for (let round = 0; round < Number(rounds); round++) {
  for (const { run, seconds } of contenders) {
    // Once untimed, to warm the caches.
    run();
    const start = performance.now();
    run();
    seconds.push((performance.now() - start) / 1000);
  }
}
for (const { seconds } of contenders) console.log(seconds.join(" "));
