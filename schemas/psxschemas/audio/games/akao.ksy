meta:
  id: akao
  title: AKAO sound file
  file-extension: akao
doc: Square's sequences, effects and samples all start with this signature, and are not told apart.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: [Final Fantasy VII, Final Fantasy VIII, Final Fantasy IX, Chrono Cross]
  evidence: spec
  depth: identify
seq:
  - {id: signature, contents: AKAO}
  - {id: data, size-eos: true}
