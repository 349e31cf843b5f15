import type { Language } from '@qvac/code/files/language';
import { ancestorsOf, dottedName, keyOf, type Node } from '@qvac/code/javascript/nodes';
import type { SourceFile } from '@qvac/code/source-file';
import type { TreeNode } from '@qvac/code/syntax/tree';
import { groupBy } from '@qvac/core/collections';
import { code } from '@qvac/core/text/words';
import { at, type Check, type Hit, swapOnLine } from '../check.js';

const TLS = {
  rule: 'security/tls-off',
  effect: 'accepts any certificate, so anyone on the network can read and change this traffic',
  fix: 'Leave the check on, and trust your own CA if the certificate is private.',
};
const electron = (effect: string): typeof TLS => ({
  rule: 'security/electron',
  effect,
  fix: 'Keep the default, and expose what the page needs through `contextBridge` in a preload script.',
});

/** By `name=value`. */
const SETTINGS = new Map<string, typeof TLS>([
  ...[
    'rejectUnauthorized=false',
    'strictSSL=false',
    'NODE_TLS_REJECT_UNAUTHORIZED=0',
    'verify=False',
    'verify_ssl=False',
    'check_hostname=False',
    'verify_mode=ssl.CERT_NONE',
    'cert_reqs=ssl.CERT_NONE',
    'InsecureSkipVerify=true',
  ].map((setting): [string, typeof TLS] => [setting, TLS]),
  ['nodeIntegration=true', electron('gives every script in the page full access to Node and the disk')],
  ['contextIsolation=false', electron("lets the page's scripts reach the preload script and Electron's internals")],
  ['webSecurity=false', electron('switches off the same-origin policy')],
]);

/** The same in other languages, matched against a line's tokens with nothing between them. */
const TLS_OFF: Partial<Record<Language, RegExp>> = {
  java: /NoopHostnameVerifier(\.INSTANCE|\()|ALLOW_ALL_HOSTNAME_VERIFIER|InsecureTrustManagerFactory\.INSTANCE|[hH]ostnameVerifier\(\(\w+,\w+\)->true/,
  kotlin: /NoopHostnameVerifier(\.INSTANCE|\()|[hH]ostnameVerifier\{\w+,\w+->true/,
  csharp:
    /DangerousAcceptAnyServerCertificateValidator|CertificateV?(Custom)?ValidationCallback\+?=.*(=>true|\{returntrue)/,
  php: /CURLOPT_SSL_VERIFY(PEER|HOST)(,|=>)(false|0)\b|\bverify(_peer)?=>false|->withoutVerifying\(/i,
  ruby: /verify_mode(=|:|=>)OpenSSL::SSL::VERIFY_NONE/,
  rust: /danger_accept_invalid_(certs|hostnames)\(true/,
  c: /CURLOPT_SSL_VERIFY(PEER|HOST),(0|false)/i,
  cpp: /CURLOPT_SSL_VERIFY(PEER|HOST),(0|false)/i,
};

function* inOtherLanguages(file: SourceFile): Generator<Hit> {
  const pattern = file.language && TLS_OFF[file.language];
  if (!pattern || !/verif|certif|certs|trust/i.test(file.text)) return;
  for (const [line, tokens] of groupBy(file.tokens(), (token) => token.line)) {
    const [found] = pattern.exec(tokens.map(({ text }) => text).join('')) ?? [];
    if (!found) continue;
    const conditions = file
      .lines()
      .slice(Math.max(0, line - 5), line)
      .filter((text) => /\b(if|unless)\b/.test(text));
    const isChosen =
      file.role !== 'product' || conditions.some((text) => OPT_IN.test(text.replace(/.*\b(if|unless)\b/, '')));
    const message = `${code(file.lines()[line - 1] ?? '', 100)} ${TLS.effect}.`;
    yield {
      rule: TLS.rule,
      line,
      endLine: line,
      key: found,
      message,
      fix: TLS.fix,
      ...(isChosen && { severity: 'low' }),
    };
  }
}

/** Code behind a switch such as `if (insecure)` is the user's own choice. */
const OPT_IN = /insecure|skip|verify|ssl|tls|self.?signed|dev|test|local/i;

function hitFor(
  file: SourceFile,
  node: Node | TreeNode,
  name: string | undefined,
  value: string,
  conditions: () => string[],
): Hit[] {
  const setting = SETTINGS.get(`${name}=${value.replace(/['"]/g, '')}`);
  if (!setting) return [];
  const { line, endLine } = at(node);
  const opposite = { true: 'false', false: 'true' }[value];
  return [
    {
      rule: setting.rule,
      line,
      endLine,
      key: `${name}`,
      fix: setting.fix,
      message: `${code(`${name}: ${value}`)} ${setting.effect}.`,
      ...((file.role !== 'product' || conditions().some((condition) => OPT_IN.test(condition))) && { severity: 'low' }),
      suggestion: opposite && line === endLine && setting === TLS ? swapOnLine(file, line, value, opposite) : undefined,
    },
  ];
}

export const unsafeSettings: Check = {
  rules: {
    'security/tls-off': {
      severity: 'high',
      confidence: 95,
      summary: 'Certificate checks are switched off. Low behind an opt-in switch.',
    },
    'security/electron': {
      severity: 'critical',
      confidence: 95,
      summary: "Electron's `nodeIntegration` is on, or `contextIsolation` or `webSecurity` is off.",
    },
  },
  roles: ['product', 'tooling'],
  *inFile(file) {
    const [script, tree] = [file.script, file.python ?? file.go];
    yield* inOtherLanguages(file);
    for (const node of script?.nodes('ObjectProperty', 'AssignmentExpression') ?? []) {
      const [name, value] =
        node.type === 'ObjectProperty'
          ? [keyOf(node), node.value]
          : [dottedName(node.left).split('.').at(-1), node.right];
      const conditions = (): string[] =>
        ancestorsOf(node).flatMap((above) => (above.type === 'IfStatement' && script ? script.source(above.test) : []));
      if (script && value.type.endsWith('Literal')) yield* hitFor(file, node, name, script.source(value), conditions);
    }
    for (const node of tree?.nodes('keyword_argument', 'assignment', 'keyed_element', 'assignment_statement') ?? []) {
      const [target, value] = [node.children[0]?.text ?? '', node.children.at(-1)?.text ?? ''];
      // `verify` means other things to other libraries.
      const isHttp =
        /^(.*\.)?(get|post|put|patch|delete|head|request|send|stream|\w*Client|client|Session|verify)$/.test(
          node.type === 'assignment'
            ? target.replace(/^\w+$/, '')
            : (node.parent?.parent?.field('function')?.text ?? ''),
        );
      if (/\bverify$/.test(target) && !isHttp) continue;
      yield* hitFor(file, node, target.split('.').at(-1), value, () => [
        node.closest('if_statement')?.field('condition')?.text ?? '',
      ]);
    }
    for (const node of file.python
      ?.nodes('attribute')
      .filter(({ text }) => text === 'ssl._create_unverified_context') ?? []) {
      yield { ...at(node), rule: TLS.rule, message: `${code(node.text)} ${TLS.effect}.`, fix: TLS.fix };
    }
  },
};
