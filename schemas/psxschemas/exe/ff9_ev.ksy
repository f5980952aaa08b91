meta:
  id: ff9_ev
  title: Final Fantasy IX script
  file-extension: ev
doc: An event script. Only its two-letter tag is known, so it needs its name or its archive to be recognised.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: exe
  games: [Final Fantasy IX]
  evidence: spec
  depth: identify
  detect: {parents: ff9_db}
seq:
  - {id: signature, contents: EV}
  - {id: data, size-eos: true}
