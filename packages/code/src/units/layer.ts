import type { LoweredFile } from '../common-syntax/lowered.js';

export const LAYERS = ['domain', 'application', 'presentation', 'infrastructure', 'unknown'] as const;
export type Layer = (typeof LAYERS)[number];

const INFRASTRUCTURE =
  /^(node:)?(pg|mysql2?|\w*sqlite3?|(io)?redis|mongo\w*|@?prisma|knex|typeorm|sequelize|drizzle-orm|axios|got|ky|node-fetch|undici|kafka\w*|amqp\w*|@?aws-sdk|fs|https?|net|child_process|sqlalchemy|psycopg2?|requests|httpx|boto3|django\.db|database\/sql|gorm\.io|javax?\.(sql|net|persistence)|jakarta\.persistence|okhttp3|reqwest|sqlx|diesel|std::(fs|net)|System\.(Data|Net)|Microsoft\.EntityFrameworkCore|active_record|faraday|GuzzleHttp|Doctrine|Illuminate\\Database)\b/;
const PRESENTATION =
  /^(p?react|vue|svelte|solid-js|@angular|lit|jinja2|tkinter|django\.template|html\/template|javafx|javax\.swing|System\.Windows|yew|erb|Twig)\b/;

const BY_FOLDER: [RegExp, Layer][] = [
  [/^(domain|core|entities|models?|rules|policies)$/, 'domain'],
  [/^(ui|views?|components?|pages|screens|widgets|presentation|templates|frontend)$/, 'presentation'],
  [
    /^(infra(structure)?|adapters?|repositor(y|ies)|db|database|persistence|gateways?|clients?|queries)$/,
    'infrastructure',
  ],
  [/^(application|services?|use-?cases?|controllers?|handlers?|routes?|api|jobs|workers|commands)$/, 'application'],
];

export const infrastructureImports = ({ sources }: LoweredFile): number =>
  sources.filter((source) => INFRASTRUCTURE.test(source)).length;

export const layerOfFolder = (path: string): Layer | undefined =>
  path
    .toLowerCase()
    .split('/')
    .slice(0, -1)
    .reverse()
    .flatMap((folder) => BY_FOLDER.find(([pattern]) => pattern.test(folder))?.[1] ?? [])[0];

/** What a file is coupled to says most. Then its nearest telling folder; then whether it stands on the repository's own code alone. */
export function layerOf(file: LoweredFile): Layer {
  if (file.hasMarkup || file.sources.some((source) => PRESENTATION.test(source))) return 'presentation';
  if (infrastructureImports(file) || /\bawait fetch\(/.test(file.text)) return 'infrastructure';
  const named = layerOfFolder(file.path);
  if (named) return named;
  if (/\b(document|window)\.\w+[.(]/.test(file.text)) return 'presentation';
  if (file.sources.some((source) => /infra|repositor|\bdb\b/.test(source))) return 'application';
  return file.sources.every((source) =>
    /^(\.|@\/|~\/|(java\.util|System$|math|typing|dataclasses|decimal)\b)/.test(source),
  )
    ? 'domain'
    : 'unknown';
}
