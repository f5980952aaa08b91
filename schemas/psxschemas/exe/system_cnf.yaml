meta:
  id: system_cnf
  title: SYSTEM.CNF boot settings
  file-extension: cnf
doc: |
  Names the executable that the console starts (`boot`, with an optional `argument`), and sets the number of
  threads (`tcb`) and events (`event`) and the `stack`, all in hexadecimal. `serial` is the game's code,
  where the executable is named after it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: exe
  evidence: real
  parser: system_cnf
  detect: {words: ['cdrom:']}
