/** This job, as GitHub's checks know it. */
export const ownJob = (checkRunId?: number): { runId?: number; checkRunId?: number; job?: string } => ({
  runId: Number(process.env.GITHUB_RUN_ID) || undefined,
  checkRunId,
  job: process.env.GITHUB_JOB,
});
