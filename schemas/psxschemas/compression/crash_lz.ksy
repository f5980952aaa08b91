meta:
  id: crash_lz
  title: Crash Bandicoot packed page
  endian: le
doc: |
  A 64 KiB page of an NSF file. Its start is packed. Its end is stored as it is, so that the game can unpack it in
  place.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Crash Bandicoot]
  evidence: spec
  detect:
    require: len_coded > 0 and len_coded <= 0x10000 and len_gap < 0x800
  members:
    body: stream
    codec:
      use: crash_page
      size: 0x10000
      with: {coded-size: len_coded, gap: len_gap}
seq:
  - {id: signature, contents: [0x35, 0x12, 0, 0]}
  - {id: len_coded, type: u4, doc: How much of the page the packets give.}
  - {id: len_gap, type: u4, doc: Unused bytes between the packets and the rest of the page.}
  - {id: stream, size-eos: true, doc: 'The packets, the gap and the rest of the page.'}
