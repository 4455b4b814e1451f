// npm run bench [-- PART-OF-A-NAME] [--size 10]
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { type Case, disagreement } from "./case";
import { CASES } from "./cases";
import { duration, median, medianRatio, printRow, timeInTurns } from "./timing";
import { WHOLE_JOBS } from "./whole-jobs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { size: { type: "string", default: "1" }, only: { type: "string" } },
});
const size = Number(values.size);

function compare({ name, target, prepare }: Case): void {
  const contest = prepare(size, 1);
  const difference = disagreement(contest);
  if (difference) throw new Error(`${name}: the kernel and the reference disagree at ${difference}`);
  const { units, kernel, reference, write } = contest;
  const samples = timeInTurns(write ? [kernel, reference, write] : [kernel, reference]);
  const seconds = samples.map(median);
  const ratio = medianRatio(samples[1], samples[0]);
  const [ours, theirs, writing = ""] = seconds.map((each) => duration(each / units));
  const verdict = target === undefined ? "" : `${target}x ${ratio >= target ? "met" : "MISSED"}`;
  printRow([name, duration(seconds[0]), ours, theirs, writing, `${ratio.toFixed(2)}x`, verdict]);
}

if (values.only === undefined) {
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. All times but the first are for one cell, policy, scenario or draw.\n`,
  );
  printRow(["", "whole job", "kernel", "reference", "writing", "ratio", "target"]);
  const names = [...CASES.map(({ name }) => name), ...Object.keys(WHOLE_JOBS)];
  // A process for each, so that neither side's code is tuned to, or spoilt by, the case before.
  for (const name of names.filter((each) => each.includes(positionals[0] ?? ""))) {
    const { status } = spawnSync(process.execPath, [...process.execArgv, ...process.argv.slice(1), "--only", name], {
      stdio: "inherit",
    });
    if (status !== 0) process.exitCode = 1;
  }
} else {
  const contested = CASES.find(({ name }) => name === values.only);
  if (contested) compare(contested);
  else console.log(values.only.padEnd(38) + (await WHOLE_JOBS[values.only](size)));
}
