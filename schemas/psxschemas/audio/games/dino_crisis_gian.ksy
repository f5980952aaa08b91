meta:
  id: dino_crisis_gian
  title: Dino Crisis voice header
doc: Describes the SPU ADPCM in the next member of its archive. Its layout is unknown.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: [Dino Crisis, Dino Crisis 2]
  evidence: spec
  depth: identify
seq:
  - {id: signature, contents: Gian}
  - {id: data, size-eos: true}
