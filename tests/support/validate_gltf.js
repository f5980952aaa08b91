// Usage: node validate_gltf.js NODE_MODULES FILE...  Prints the errors and warnings of Khronos's validator as JSON.
const fs = require("fs");
const [modules, ...files] = process.argv.slice(2);
const validator = require(`${modules}/gltf-validator`);

(async () => {
  const faults = [];
  for (const file of files) {
    const report = await validator.validateBytes(new Uint8Array(fs.readFileSync(file)));
    const serious = report.issues.messages.filter((message) => message.severity <= 1);
    faults.push(...serious.map((message) => `${file}: ${message.code} at ${message.pointer}`));
  }
  console.log(JSON.stringify(faults));
})();
