meta:
  id: stock_car_zoo
  title: Jarrett & Labonte Stock Car Racing ZOO file
  file-extension: zoo
  endian: le
doc: |
  LZSS in which every sector has its own flags and ends with the code FFFFh, while copies reach into earlier sectors.
  It is unrelated to Zoo archives.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Jarrett & Labonte Stock Car Racing]
  evidence: spec
  detect:
    require: >-
      len_unpacked > 0 and len_unpacked == len_unpacked_again and len_unpacked <= _io.size * 16
      and zoo_signature != 0xfdc4a7dc and first_flags < 0x80
  length: _io.size
  members:
    body: sectors
    codec:
      use: lzss
      size: len_unpacked
      with:
        first-flag: high
        literal-flag: 0
        length-bits: 5
        length-shift: 11
        distance-bias: 1
        end-mask: 0xffff
        end-code: 0xffff
        start: 4
        block-size: 0x800
seq:
  - {id: len_unpacked, type: u4}
  - {id: garbage, size: 0x7fc}
  - {id: sectors, size-eos: true, doc: 'The size again, then the codes.'}
instances:
  len_unpacked_again: {pos: 0x800, type: u4}
  first_flags: {pos: 0x804, type: u1}
  zoo_signature: {pos: 0x14, type: u4, doc: Garbage here. A Zoo archive has FDC4A7DCh.}
