meta:
  id: lz5
  title: LArc LZ5 stream
doc: |
  The method -lz5- of LArc and LHA archives. Codes name places in a 4 KiB ring buffer, which starts out filled with
  patterns. Many games use the same codes on a plainer ring. It has no header, so its archive's card names it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  members:
    body: stream
    codec:
      use: lzss
      with: {code: le, length-shift: 8, ring-size: 0x1000, ring-start: 0xfee, ring-fill: larc}
seq:
  - {id: stream, size-eos: true}
