// The npm package visibility-polygon. For atg fuzz --task visibility.
// Usage: node visibility_polygon.js POLYGON EYE_X EYE_Y
const fs = require("fs");
const { compute, convertToSegments } = require("visibility-polygon");

// atg quotes the last line of standard error, where node would put its own version.
process.on("uncaughtException", (error) => {
  console.error(String(error));
  process.exit(1);
});

const [path, eyeX, eyeY] = process.argv.slice(2);
const rows = fs.readFileSync(path, "utf8").trim().split("\n").slice(1);
const ring = rows.map((row) => row.split(" ").map(Number));
for (const [x, y] of compute([Number(eyeX), Number(eyeY)], convertToSegments([ring]))) {
  console.log(x, y);
}
