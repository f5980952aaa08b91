meta:
  id: dr_mario_alz1
  title: Dr. Mario ALZ1 stream
doc: |
  LArc's codes on a ring of zeros, from the DSi game's GAME.DAT. The sizes are in INFO.DAT, whose cipher is not known,
  so a stream is read to the end of its input.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Dr. Mario Express]
  evidence: spec
  members:
    body: stream
    codec:
      use: lzss
      with: {code: le, length-shift: 8, ring-size: 0x1000, ring-start: 0xfee}
seq:
  - {id: signature, contents: ALZ1}
  - {id: stream, size-eos: true}
