packages:
  - actions
  - action-tests
  - packages/*
ignoredBuiltDependencies:
  - esbuild
  # Only the WebAssembly files of the grammars are used.
  - "@tree-sitter-grammars/tree-sitter-kotlin"
  - tree-sitter-bash
  - tree-sitter-c
  - tree-sitter-c-sharp
  - tree-sitter-cpp
  - tree-sitter-go
  - tree-sitter-java
  - tree-sitter-javascript
  - tree-sitter-php
  - tree-sitter-python
  - tree-sitter-ruby
  - tree-sitter-rust
  - tree-sitter-typescript
