import type { Config } from '@qvac/core/config/schema';

const en = {
  title: 'Code review',
  held: 'Code review: waiting for green CI',
  APPROVED: 'Approved',
  CONDITIONAL: 'Conditional: there are findings to look at',
  REJECTED: 'Changes required',
  critical: 'Critical',
  high: 'High',
  medium: 'Medium',
  low: 'Low',
  info: 'Notes',
  clean: 'Nothing to report.',
  fix: 'Fix',
  related: 'Also at',
  unchanged: 'Same results on every input tried',
  inputs: 'inputs',
  fixed: 'Fixed',
  resolved: 'Resolved by a person',
  silencers: 'Silencers that this change adds',
  criticalPaths: 'Critical paths',
  skipped: 'Skipped files',
  note: "Reviewer's note",
  stats: (files: number): string => `${files} ${files === 1 ? 'file' : 'files'}`,
  leftOut: (count: number): string => `… ${count} more did not fit. The JSON report has them all.`,
};

export type Words = typeof en;

const zh: Words = {
  title: '代码审查',
  held: '代码审查：等待 CI 通过',
  APPROVED: '批准合并',
  CONDITIONAL: '有条件批准',
  REJECTED: '需要修改',
  critical: '严重',
  high: '高',
  medium: '中',
  low: '低',
  info: '说明',
  clean: '没有需要报告的问题。',
  fix: '修复建议',
  related: '相关位置',
  unchanged: '在所有测试输入上结果不变',
  inputs: '个输入',
  fixed: '已修复',
  resolved: '已由人工解决',
  silencers: '本次改动新增的忽略注释',
  criticalPaths: '关键路径',
  skipped: '已跳过的文件',
  note: '审查者备注',
  stats: (files) => `${files} 个文件`,
  leftOut: (count) => `…… 另有 ${count} 项因篇幅所限未列出，完整内容见 JSON 报告。`,
};

export const wordsFor = (language: Config['language']): Words => ({ en, zh })[language];
