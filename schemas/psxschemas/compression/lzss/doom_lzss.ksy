meta:
  id: doom_lzss
  title: Doom LZSS stream
doc: |
  A lump whose name has bit 7 set in its first character. A code has 12 bits of distance and 4 of length, and the
  length 1 ends the stream. It has no header, so its archive's card names it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Doom]
  evidence: spec
  members:
    body: stream
    codec:
      use: lzss
      with: {literal-flag: 0, min-length: 1, distance-bias: 1, end-mask: 0x000f}
seq:
  - {id: stream, size-eos: true}
