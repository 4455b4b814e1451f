// npm run bench [-- PART-OF-A-NAME] [--size 10]
import { spawnSync } from "node:child_process";
import { filter, only, size } from "./arguments";
import { CASES } from "./cases";
import { NAME_WIDTH, printContest, printHeading } from "./report";
import { secondsOf } from "./stopwatch";
import { timeContest } from "./turns";
import { WHOLE_JOBS } from "./whole-jobs";

if (only === undefined) {
  printHeading(`Node ${process.version}`);
  const names = [...CASES.map(({ name }) => name), ...Object.keys(WHOLE_JOBS)];
  // A process for each, so that neither side's code is tuned to, or spoilt by, the case before.
  for (const name of names.filter((each) => each.includes(filter))) {
    const { status } = spawnSync(process.execPath, [...process.execArgv, ...process.argv.slice(1), "--only", name], {
      stdio: "inherit",
    });
    if (status !== 0) process.exitCode = 1;
  }
} else {
  const contested = CASES.find(({ name }) => name === only);
  if (contested) printContest(contested.name, contested.target, timeContest(contested, size, secondsOf));
  else console.log(only.padEnd(NAME_WIDTH + 2) + (await WHOLE_JOBS[only](size)));
}
