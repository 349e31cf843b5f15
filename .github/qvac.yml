# yaml-language-server: $schema=../qvac.schema.json
# The examples are faulty, and repeat themselves, on purpose.
exclude: [examples/shop/, examples/change/]
criticalPaths: [packages/merge/src/gate/, packages/code/src/sandbox/, packages/core/src/output/]
