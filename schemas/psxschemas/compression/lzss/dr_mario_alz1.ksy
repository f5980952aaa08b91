meta:
  id: dr_mario_alz1
  title: Dr. Mario ALZ1 stream
doc: |
  LArc's codes on a ring of zeros. The DSi game's GAME.DAT is many such streams in a row. Their sizes are in INFO.DAT,
  whose cipher is not known, so each is read up to the next signature.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Dr. Mario Express]
  evidence: spec
  depth: bytes
  members:
    each: offsets_of(_io, signature)
    offset: _
    codec:
      use: lzss
      with: {code: le, length-shift: 8, ring-size: 0x1000, ring-start: 0xfee, start: 4}
seq:
  - {id: signature, contents: ALZ1}
  - {id: stream, size-eos: true}
