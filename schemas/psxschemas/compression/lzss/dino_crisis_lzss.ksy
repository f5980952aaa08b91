meta:
  id: dino_crisis_lzss
  title: Dino Crisis LZSS stream
doc: |
  Members of type 7 and 8. A code has 4 bits of length and 12 of distance. No size is stored: the stream ends with its
  input. It has no header, so its archive's card names it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Dino Crisis, Dino Crisis 2]
  evidence: spec
  members:
    body: stream
    codec:
      use: lzss
      with: {code: le, length-shift: 12, min-length: 2}
seq:
  - {id: stream, size-eos: true}
