// Prints the figures of docs/performance.md. Name `machine` or `browser` to measure only that part.
import { cpus } from 'node:os';
import { measureBrowser } from './browser.ts';
import { basicSpeed, growth, machineCodeSpeed } from './machine.ts';

const wanted = (part) => process.argv.length <= 2 || process.argv.includes(part);

function print(figures) {
  for (const [name, figure] of Object.entries(figures)) {
    console.log(`${name.padEnd(68)}${typeof figure === 'number' ? Number(figure.toFixed(2)) : figure}`);
  }
  console.log();
}

print({ machine: `${cpus().length} x ${cpus()[0].model}, Node ${process.version}` });
if (wanted('machine'))
  for (const measure of [() => basicSpeed(process.env.JSBASIC), machineCodeSpeed, growth]) print(measure());
if (wanted('browser')) print(await measureBrowser());
