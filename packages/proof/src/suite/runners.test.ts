import { Codebase } from '@qvac/code/modules/codebase';
import { ImportGraph } from '@qvac/code/modules/dependents';
import { Snapshot } from '@qvac/core/git/snapshot';
import { testRepository } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { commandsFor } from './commands.js';
import { isTestFile } from './runners.js';

const codebaseOf = (files) => new Codebase(new Snapshot(testRepository(files).repository, 'worktree'));

it('starts each test file with the runner of its own package', () => {
  const files = {
    'web/package.json': '{"devDependencies":{"jest":"*"}}',
    'web/a.test.js': '',
    'old/package.json': '{"scripts":{"test":"mocha --require ./setup.js --reporter dot test/"}}',
    'own/package.json': '{"scripts":{"test":"make && mocha"}}',
    'own/test/b.js': '',
    'old/test/b.js': '',
    'svc/go.mod': 'module x\n',
    'svc/c/c_test.go': '',
    'tests/test_d.py': '',
  };
  expect(commandsFor(codebaseOf(files), Object.keys(files).filter(isTestFile), (_, file) => file)).toMatchObject([
    { folder: 'web', args: ['node_modules/jest/bin/jest.js', '--runTestsByPath', './a.test.js', '--coverage=false'] },
    { folder: 'own', line: 'npm test' },
    { folder: 'old', args: ['node_modules/mocha/bin/mocha.js', './test/b.js', '--require', './setup.js'] },
    { folder: 'svc', program: 'go', args: ['test', '-v', '-count=1', './c'] },
    { label: 'pytest', args: expect.arrayContaining(['./tests/test_d.py']) },
  ]);
});

it('follows Go imports by folder', () => {
  const graph = new ImportGraph(
    codebaseOf({
      'go.mod': 'module example.com/m\n',
      'a/a.go': 'package a\n',
      'b/b.go': 'package b\nimport "example.com/m/a"\n',
      'b/b_test.go': 'package b\n',
      'c/c.go': 'package c\n',
    }),
  );
  expect(graph.levelsAbove(['a/a.go']).map((level) => [...level.keys()])).toEqual([['b/b.go'], ['b/b_test.go']]);
});
