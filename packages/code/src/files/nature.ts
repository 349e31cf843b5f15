import { keysByWord } from '@qvac/core/collections';
import { extensionOf, languageOf } from './language.js';

/** What a file is to a reviewer. A `template` is markup that may hold code, and a `program` is code in binary form. */
export type Nature = 'code' | 'template' | 'style' | 'data' | 'prose' | 'media' | 'program';

const EXTENSIONS: Record<Exclude<Nature, 'code'>, string> = {
  template: `html htm xhtml erb haml slim ejs hbs handlebars mustache njk twig jinja jinja2 j2 liquid tmpl tpl gohtml
    jsp cshtml razor pug jade eex heex ftl vm xaml`,
  style: 'css scss sass less styl pcss',
  data: `json jsonc json5 jsonl ndjson arb webmanifest yml yaml toml ini cfg conf config properties env example sample
    xml xsd plist resx xlf xliff po pot strings stringsdict csv tsv lock sum mod work snap golden map graphql gql proto
    prisma csproj props targets sln pbxproj storyboard xib in typed pem crt pub log desktop gitignore editorconfig`,
  prose: 'md mdx mdc markdown rst txt text adoc asciidoc org rdoc tex 1 5 8 license',
  media: `png jpg jpeg gif webp avif ico icns bmp tif tiff svg psd pdf woff woff2 ttf otf eot mp3 mp4 m4a m4b wav ogg
    opus flac webm mov avi mkv epub mo zip gz tgz bz2 xz 7z tar docx xlsx pptx odt sqlite db bin dat`,
  program: 'exe dll so dylib a o node wasm jar war class pyc aar apk whl',
};

const BY_EXTENSION = keysByWord<Nature>(EXTENSIONS);

const CODE_BY_NAME =
  /(^|[/.])((Docker|Container|GNUmake|Make|Jenkins|Just|Earth|Tilt|Snake)file(\.[\w.-]+)?|CMakeLists\.txt|BUILD|WORKSPACE)$|(^|\/)\.husky\/[^./]+$/i;
const PROSE_BY_NAME = /(^|\/)(README|LICEN[CS]E|COPYING|NOTICE|AUTHORS|CHANGE(S|LOG)|HISTORY|NEWS)[\w.-]*$/;

/** An extension that we do not know counts as code, so that it is never taken for something that needs no review. */
export function natureOf(path: string, text = ''): Nature {
  if (/\.blade\.php$/.test(path)) return 'template';
  if (languageOf(path) || text.startsWith('#!') || (CODE_BY_NAME.test(path) && !/\.(md|\w*ignore)$/.test(path)))
    return 'code';
  const known = BY_EXTENSION.get(extensionOf(path));
  if (known) return known;
  if (PROSE_BY_NAME.test(path)) return 'prose';
  return /(^|\/)\.[^/]*$|\.\w*ignore$/.test(path) || !extensionOf(path) ? 'data' : 'code';
}
