// Compiles .ksy files to Python with the official compiler. Arguments: node_modules, catalogue, output, files.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const [modules, catalogue, output, ...files] = process.argv.slice(2);
const require = createRequire(path.join(modules, "index.js"));
const compiler = require("kaitai-struct-compiler");
const yaml = require("js-yaml");
const read = (file) => yaml.load(fs.readFileSync(file, "utf8"));

const errors = {};
for (const file of files) {
  const folders = [path.dirname(file)];
  const importYaml = async (name, mode) => {
    const found = (mode === "abs" ? [catalogue] : folders).map((base) => path.join(base, `${name}.ksy`)).find(fs.existsSync);
    folders.push(path.dirname(found));
    return read(found);
  };
  try {
    const sources = await compiler.compile("python", read(file), { importYaml }, false);
    for (const [name, source] of Object.entries(sources)) fs.writeFileSync(path.join(output, name), source);
  } catch (error) {
    errors[file] = String(error);
  }
}
console.log(JSON.stringify(errors));
