meta:
  id: ninja_pak
  title: Ninja packed video memory
  file-extension: pak
  endian: le
doc: |
  An image of video memory, 256 rows of 192, 320 or 512 halfwords, in LZSS on a ring of zeros. The game's VRW archives
  have the same signature, but no size of the file after it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Ninja]
  evidence: spec
  detect:
    require: >-
      len_stream + 16 <= _io.size and len_stream + 16 + 0x800 > _io.size
      and len_unpacked <= len_stream * 9 and len_unpacked * 9 / 8 + 1 >= len_stream
  members:
    body: stream
    codec:
      use: lzss
      size: len_unpacked
      with: {first-flag: high, length-shift: 8, ring-size: 0x1000, ring-start: 0xfee}
seq:
  - {id: signature, contents: VRAM-WAD}
  - {id: len_stream, type: u4}
  - {id: len_unpacked, type: u4}
  - {id: stream, size: len_stream}
