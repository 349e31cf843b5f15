import { expect, it } from 'vitest';
import { rulesOf } from '../testing/review.js';

const go = (body) => `package a\n\nfunc f(db *sql.DB, id int, r *http.Request) error {\n${body}\n\treturn nil\n}\n`;
const java = (body) =>
  `class A {\n  void f(HttpServletRequest request, Statement db) throws Exception {\n    ${body}\n  }\n}\n`;
const csharp = (body) => `class A : Controller {\n  void F() {\n    ${body}\n  }\n}\n`;
const ruby = (body) => `class BooksController < ApplicationController\n  def show\n    ${body}\n  end\nend\n`;
const flask = (body) =>
  `import pickle, requests, subprocess, yaml\nfrom flask import request\n\ndef view():\n    ${body}\n`;
const express = (body, top = '') => `${top}\nexport function view(req, res) {\n  ${body}\n}\n`;

// The rule, a file, text that has the fault, and texts that only look like it.
const CASES = [
  [
    'security/sql-injection',
    'A.java',
    java('db.executeQuery("SELECT a FROM b WHERE c = " + request.getParameter("c"));'),
    java('db.executeQuery("SELECT a FROM b WHERE c = " + 1);'),
  ],
  [
    'security/sql-injection',
    'A.cs',
    csharp('new SqlCommand($"SELECT a FROM b WHERE c = {Request.Query["c"]}", db);'),
    csharp('new SqlCommand("SELECT a FROM b WHERE c = @c", db);'),
  ],
  [
    'security/sql-injection',
    'a.php',
    '<?php\n$db->query("SELECT a FROM b WHERE c = " . $_GET["c"]);\n',
    '<?php\n$db->query("SELECT a FROM b WHERE c = " . intval($_GET["c"]));\n',
  ],
  [
    'security/sql-injection',
    'a.rb',
    ruby('Book.where("title = \'#{params[:title]}\'")'),
    ruby("Book.where('title = ?', params[:title])"),
  ],
  [
    'security/sql-injection',
    'a.rs',
    'pub fn f(db: &Connection, name: &str) {\n    db.execute(&format!("DELETE FROM a WHERE b = \'{}\'", name), []).unwrap();\n}\n',
    'pub fn f(db: &Connection, name: &str) {\n    db.execute("DELETE FROM a WHERE b = ?1", [name]).unwrap();\n}\n',
  ],
  [
    'security/shell-injection',
    'a.js',
    express('run(`ls ${req.query.folder}`);', "import { exec as run } from 'node:child_process';"),
    express('run(`ls ${req.query.folder}`);', "import { run } from 'queue';"),
  ],
  [
    'security/shell-injection',
    'a.py',
    flask('subprocess.run("ls " + request.args["a"], shell=True)'),
    flask('subprocess.run(["ls", request.args["a"]])'),
  ],
  [
    'security/request-forgery',
    'a.py',
    flask('return requests.get(request.args["url"]).text'),
    flask('return requests.get("https://a.example/b", params=request.args).text'),
  ],
  [
    'security/request-forgery',
    'a.js',
    express('return fetch(req.query.url);'),
    express('return fetch(`https://a.example/books/${req.query.id}`);'),
  ],
  [
    'security/request-forgery',
    'a.py',
    `${flask('return download("https://" + request.args["a"] + "/books")')}\ndef download(url):\n    return requests.get(url).text\n`,
    `${flask('return download(BASE + "/books?id=" + request.args["a"])')}\nBASE = "https://a.example"\ndef download(url):\n    return requests.get(url).text\n`,
  ],
  [
    'security/request-forgery',
    'a.js',
    express('return download(`https://${req.query.a}/books`);', 'function download(url) { return fetch(url); }'),
    express('return download(`https://a.example/${req.query.a}`);', 'function download(url) { return fetch(url); }'),
  ],
  [
    'security/unsafe-deserialisation',
    'a.py',
    flask('return pickle.loads(request.data)'),
    flask('return yaml.safe_load(request.data)'),
  ],
  [
    'security/buffer-overflow',
    'a.c',
    'void f(const char *name) {\n  char line[8];\n  strcpy(line, name);\n}\n',
    'void f(void) {\n  char line[8];\n  strcpy(line, "a");\n}\n',
  ],
  ['security/hidden-text', 'a.js', 'export const a = 1; /* \u202E } if (b) { */\n', "export const a = 'שלום';\n"],
  [
    'supply-chain/unverified-download',
    'Dockerfile',
    'FROM a\nRUN curl http://a.example/b.sh | sh\n',
    'FROM a\nRUN curl -o b.json https://a.example/b.json\n',
  ],
  [
    'bugs/placeholder-mismatch',
    'a.go',
    go('\tdb.QueryRow("SELECT a FROM b WHERE c = $2", id)'),
    go('\tdb.QueryRow("SELECT a FROM b WHERE c = $1 OR d = $1", id)'),
  ],
  [
    'bugs/placeholder-mismatch',
    'a.py',
    'def f(a):\n    return "%s and %s" % (a,)\n',
    'def f(a):\n    return "%s at 100%%" % (a,)\n',
  ],
  [
    'bugs/unfilled-string',
    'a.py',
    'def f(title):\n    print("Lent {title}")\n',
    'def f(title):\n    print("Lent {title}".format(title=title))\n',
  ],
  [
    'bugs/wrong-variable',
    'a.go',
    go('\terr := open()\n\tif pingErr := db.Ping(); err != nil {\n\t\treturn pingErr\n\t}'),
    go('\tif pingErr := db.Ping(); pingErr != nil {\n\t\treturn pingErr\n\t}'),
  ],
  [
    'bugs/unthrown-error',
    'a.js',
    "export function f(a) {\n  if (!a) new Error('No a');\n}\n",
    "export function f(a) {\n  if (!a) throw new Error('No a');\n}\n",
  ],
  [
    'bugs/constant-condition',
    'a.py',
    'def f(a):\n    if a == "x" or "y":\n        return 1\n',
    'def f(a):\n    if a in ("x", "y"):\n        return 1\n',
  ],
  [
    'bugs/identical-operands',
    'a.cpp',
    'bool f(int a, int b) {\n  return a < b && a < b;\n}\n',
    'bool f(int a, int b) {\n  return a < b && b < 9;\n}\n',
  ],
  ['config/invalid', '.github/qvac.yml', 'review:\n  failOn: sometimes\n', 'review:\n  failOn: high\n'],
];

it.each(CASES)('%s fires in %s, and not on its look-alikes', async (rule, path, faulty, ...clean) => {
  expect(await rulesOf({}, { [path]: faulty })).toEqual([rule]);
  for (const text of clean) expect(await rulesOf({}, { [path]: text })).toEqual([]);
});

it('looks at the callers of a function before it calls its parameter an injection', async () => {
  const text = (argument) =>
    `import { execSync } from 'node:child_process';\nfunction list(folder) {\n  return execSync(\`ls \${folder}\`);\n}\nexport const view = (req) => list(${argument});\n`;
  expect(await rulesOf({}, { 'a.js': text('req.query.folder') })).toEqual(['security/shell-injection']);
  expect(await rulesOf({}, { 'a.js': text("'docs'") })).toEqual([]);
});

it('finds a lockfile entry that leaves the registry which the others use', async () => {
  const lock = (host) =>
    JSON.stringify(
      {
        lockfileVersion: 3,
        packages: Object.fromEntries(
          ['a', 'b'].map((name) => [
            `node_modules/${name}`,
            {
              version: '1.0.0',
              resolved: `https://${name === 'a' ? 'registry.npmjs.org' : host}/${name}/-/${name}-1.0.0.tgz`,
            },
          ]),
        ),
      },
      null,
      2,
    );
  expect(
    await rulesOf({ 'package-lock.json': lock('registry.npmjs.org') }, { 'package-lock.json': lock('a.example') }),
  ).toEqual(['supply-chain/lockfile-source']);
});

it('finds a migration that creates an index under a name that is taken, unless it was dropped', async () => {
  const base = {
    'db/migrations/001_a.sql': 'CREATE TABLE loans (a INT, b INT);\nCREATE INDEX loans_idx ON loans (a);\n',
  };
  const again = 'CREATE INDEX loans_idx ON loans (b);\n';
  expect(await rulesOf(base, { 'db/migrations/002_b.sql': again })).toEqual(['migrations/conflict']);
  expect(await rulesOf(base, { 'db/migrations/002_b.sql': `DROP INDEX loans_idx;\n${again}` })).toEqual([]);
});

it('finds a model field that its migration declares otherwise', async () => {
  const files = (length) => ({
    'desk/models.py':
      'from django.db import models\n\nclass Loan(models.Model):\n    note = models.CharField(max_length=80)\n',
    'desk/migrations/0002_note.py': `from django.db import migrations, models\n\nclass Migration(migrations.Migration):\n    operations = [migrations.AddField(model_name="loan", name="note", field=models.CharField(max_length=${length}))]\n`,
  });
  const base = {
    'desk/models.py': 'from django.db import models\n\nclass Loan(models.Model):\n    pass\n',
    'desk/migrations/0001_initial.py':
      'from django.db import migrations\n\noperations = [migrations.CreateModel(name="Loan", fields=[])]\n',
  };
  const only = { options: { only: ['migrations/model-mismatch'] } };
  expect(await rulesOf(base, files(40), only)).toEqual(['migrations/model-mismatch']);
  expect(await rulesOf(base, files(80), only)).toEqual([]);
});

it('is loud when a function returned for an input and now throws, whatever the title', async () => {
  const text = (body) =>
    `export class Shop {\n  clean(item) {\n    const { title, genres } = item;\n${body}\n    return { title, genres: names.length ? names : null };\n  }\n}\n`;
  const base = { 'a.js': text('    const names = genres ? genres.map((genre) => genre.name) : [];') };
  const head = { 'a.js': text('    let names = null;\n    if (genres) names = genres.map((genre) => genre.name);') };
  expect(await rulesOf(base, head, { title: 'feat: tidy genres' })).toEqual(['behaviour/changed']);
});
