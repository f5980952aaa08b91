meta:
  id: horned_owl_lz
  title: Project Horned Owl LZ stream
doc: |
  LZ with copies of one, two or three bytes, whose prefix bits lie among the bytes. It has no header, but a packed TIM
  always starts in one of two ways.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Project Horned Owl]
  evidence: spec
  detect:
    magic: {any-of: [[0xb3, 0x10, 0, 0x4f], [0xdb, 0x10, 0, 0x3f]]}
  members: {body: stream, codec: horned_owl_lz}
seq:
  - {id: stream, size-eos: true}
