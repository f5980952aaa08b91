meta:
  id: army_men_2_lz
  title: Army Men Air Attack 2 LZSS stream
doc: |
  Members of PAK archives. The ring is 200h bytes of the scratchpad, which leaves a code 7 bits for its length. It has
  no header, so its archive's card names it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Army Men Air Attack 2]
  evidence: spec
  members:
    body: stream
    codec:
      use: lzss
      with: {code: le, length-bits: 7, length-shift: 8, ring-size: 0x200, ring-start: 0x1be}
seq:
  - {id: stream, size-eos: true}
