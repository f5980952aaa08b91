meta:
  id: mat_hoffman_inflate
  title: Mat Hoffman's Pro BMX Deflate stream
doc: |
  Deflate with shorter block headers: one bit says that another block follows, and one whether it is compressed. A
  stored block has no inverted length, and there are no fixed codes. It has no header, so its archive's card names it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Mat Hoffman's Pro BMX]
  evidence: spec
  members:
    body: stream
    codec:
      use: custom_deflate
      with: {blocks: short}
seq:
  - {id: stream, size-eos: true}
