import type { Config } from '@qvac/core/config/schema';
import type { Coverage } from '../change/coverage.js';

const en = {
  title: 'Code review',
  unreviewed: 'Not reviewed by the model',
  strengths: 'Strengths',
  overall: 'Overall',
  approach: { sound: 'The approach is sound.', flawed: 'The approach has a flaw.', wrong: 'The approach is wrong.' },
  typeRatings: ['New type', 'Encapsulation', 'Expression', 'Usefulness', 'Enforcement', 'Note'],
  tokens: (count: number): string => `Claude has used ${count} tokens on this change.`,
  held: 'Code review: waiting for green CI',
  APPROVED: 'Approved',
  CONDITIONAL: 'Conditional',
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
  focus: 'Review focus',
  inFocus: (count: number): string =>
    count ? `${count} of the findings ${count === 1 ? 'bears' : 'bear'} on this.` : 'No finding bears on this.',
  coverage: ({ checked, partly, secretsOnly, notRead }: Coverage, files: number): string => {
    const of = (count: number): string => `${count} of ${files} changed ${files === 1 ? 'file' : 'files'}`;
    const was = (count: number): string => (count === 1 ? 'was' : 'were');
    if (checked === files) return 'Every changed file was checked.';
    return [
      checked > 0 && `${of(checked)} got every check.`,
      partly > 0 && `${of(partly)} ${was(partly)} checked in part.`,
      secretsOnly > 0 && `${of(secretsOnly)} got only the secret and supply-chain checks.`,
      notRead > 0 && `${of(notRead)} ${was(notRead)} not read.`,
    ]
      .filter(Boolean)
      .join(' ');
  },
  stats: (files: number): string => `${files} ${files === 1 ? 'file' : 'files'}`,
  leftOut: (count: number): string => `… ${count} more did not fit. The JSON report has them all.`,
};

export type Words = typeof en;

const zh: Words = {
  title: '代码审查',
  unreviewed: '模型未审查的部分',
  strengths: '优点',
  overall: '总评',
  approach: { sound: '方案合理。', flawed: '方案有缺陷。', wrong: '方案不可行。' },
  typeRatings: ['新类型', '封装性', '约束表达', '实用性', '约束保障', '说明'],
  tokens: (count) => `Claude 在本次改动上已使用 ${count} 个 token。`,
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
  focus: '审查重点',
  inFocus: (count) => (count ? `有 ${count} 项发现与此相关。` : '没有与此相关的发现。'),
  coverage: ({ checked, partly, secretsOnly, notRead }, files) =>
    checked === files
      ? '所有改动的文件均已检查。'
      : `${files} 个改动的文件中，${checked} 个已完整检查，${partly} 个仅部分检查，${secretsOnly} 个仅做了密钥与供应链检查，${notRead} 个未读取。`,
  stats: (files) => `${files} 个文件`,
  leftOut: (count) => `…… 另有 ${count} 项因篇幅所限未列出，完整内容见 JSON 报告。`,
};

export const wordsFor = (language: Config['language']): Words => ({ en, zh })[language];
