import * as z from 'zod';
import { type LintResult, Malformed, resultAt } from './result.js';

const artifact = z.object({
  uri: z.string().optional(),
  index: z.number().optional(),
  uriBaseId: z.string().optional(),
});
const level = z.object({ level: z.string().nullish() });
const component = z.object({
  name: z.string().optional(),
  rules: z
    .array(
      z.object({
        id: z.string(),
        defaultConfiguration: level.nullish(),
        messageStrings: z.record(z.string(), z.object({ text: z.string() })).nullish(),
      }),
    )
    .nullish(),
});
const region = z.object({ startLine: z.number().nullish(), endLine: z.number().nullish() });
const result = level.extend({
  ruleId: z.string().nullish(),
  ruleIndex: z.number().optional(),
  rule: z
    .object({
      id: z.string().optional(),
      index: z.number().optional(),
      toolComponent: z.object({ index: z.number().optional(), name: z.string().optional() }).optional(),
    })
    .optional(),
  kind: z.string().optional(),
  baselineState: z.string().optional(),
  suppressions: z.array(z.object({ status: z.string().optional() })).nullish(),
  message: z.object({
    text: z.string().optional(),
    markdown: z.string().optional(),
    id: z.string().optional(),
    arguments: z.array(z.string()).optional(),
  }),
  locations: z
    .array(
      z.object({
        physicalLocation: z.object({ artifactLocation: artifact.optional(), region: region.optional() }).optional(),
      }),
    )
    .nullish(),
});
const run = z.object({
  tool: z.object({ driver: component, extensions: z.array(component).nullish() }).optional(),
  invocations: z.array(z.object({ executionSuccessful: z.boolean().optional() })).nullish(),
  artifacts: z.array(z.object({ location: artifact.optional() })).nullish(),
  originalUriBaseIds: z.record(z.string(), artifact).nullish(),
  results: z.array(result).nullish(),
});

type Run = z.infer<typeof run>;
type Result = z.infer<typeof result>;

/** A base may rest on another base, and a faulty report's may rest on itself. */
function uriOf({ artifacts, originalUriBaseIds }: Run, given: z.infer<typeof artifact> = {}): string {
  let location: typeof given | undefined = given.uri === undefined ? artifacts?.[given.index ?? -1]?.location : given;
  let uri = '';
  for (const seen = new Set(); location && !seen.has(location) && !/^(\w+:|\/)/.test(uri); ) {
    seen.add(location);
    uri = uri && location.uri ? `${location.uri.replace(/\/$/, '')}/${uri}` : uri || (location.uri ?? '');
    location = originalUriBaseIds?.[location.uriBaseId ?? ''];
  }
  return uri.replace(/(%[\da-f]{2})+/gi, (escaped) => Buffer.from(escaped.replaceAll('%', ''), 'hex').toString());
}

function read(one: Run, item: Result): LintResult {
  const { driver, extensions } = one.tool ?? {};
  const owner = item.rule?.toolComponent;
  const home =
    extensions?.find(({ name }, n) => owner && (n === owner.index || (name && name === owner.name))) ?? driver;
  const id = item.ruleId ?? item.rule?.id;
  const rule =
    [home, ...(extensions ?? [])].flatMap((part) => part?.rules?.find((other) => other.id === id) ?? [])[0] ??
    home?.rules?.[item.ruleIndex ?? item.rule?.index ?? -1];
  const { text, markdown, id: messageId = '', arguments: values } = item.message;
  const message = (
    text ??
    markdown ??
    rule?.messageStrings?.[messageId]?.text ??
    'The linter gave no message.'
  ).replace(/\{(\d+)\}/g, (slot, n) => values?.[n] ?? slot);
  const { artifactLocation, region: lines } = item.locations?.[0]?.physicalLocation ?? {};
  const grade = item.level ?? rule?.defaultConfiguration?.level ?? 'warning';
  return resultAt(uriOf(one, artifactLocation), lines?.startLine, id ?? rule?.id, grade, message, lines?.endLine);
}

const stands = ({ kind = 'fail', baselineState, suppressions }: Result): boolean =>
  /^fail$/i.test(kind) &&
  baselineState !== 'absent' &&
  !suppressions?.some(({ status = 'accepted' }) => status === 'accepted');

export const sarif = z.object({ runs: z.array(run) }).transform(({ runs }) =>
  runs.flatMap((one) => {
    if (!one.results?.length && one.invocations?.some(({ executionSuccessful }) => executionSuccessful === false))
      throw new Malformed('it says that the linter itself failed');
    return (one.results ?? []).filter(stands).map((item) => read(one, item));
  }),
);
