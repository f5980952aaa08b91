meta:
  id: moto_racer_lzss
  title: Moto Racer LZSS file
  endian: le
doc: |
  A code has 6 bits of length and 10 of distance, and the distance 0 ends the stream. Lengths start at 2 in the first
  game and at 3 in the second. Only the size of the output tells which.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Moto Racer, Moto Racer 2]
  evidence: spec
  members:
    body: stream
    codec:
      use: lzss
      size: len_unpacked
      with: {code: le, length-bits: 6, length-shift: 10, min-length: 2, or-min-length: 3, end-mask: 0x03ff}
seq:
  - {id: signature, contents: LZSS}
  - {id: len_unpacked, type: u4}
  - {id: stream, size-eos: true}
