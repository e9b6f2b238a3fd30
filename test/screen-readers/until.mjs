import { setTimeout as pause } from 'node:timers/promises';

const LIMIT_MS = 60_000;
const INTERVAL_MS = 50;

/** Waits until `findProblem` gives nothing. If that takes too long, it fails with the last problem. */
export async function until(findProblem, limit = LIMIT_MS) {
  const deadline = Date.now() + limit;
  for (let problem; (problem = await findProblem()); await pause(INTERVAL_MS))
    if (Date.now() > deadline) throw new Error(problem);
}
