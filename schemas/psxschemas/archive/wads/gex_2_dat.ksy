meta:
  id: gex_2_dat
  title: Gex 2 BIGFILE.DAT
  endian: le
doc: Nameless members, some compressed. The later games do not list them in order.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games:
    - 'Gex: Enter the Gecko'
    - 'Gex 3: Deep Cover Gecko'
    - Akuji the Heartless
    - 'Walt Disney World Quest: Magical Racing Tour'
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files * 24 < _io.size
      and files.all(_.ofs_body % 0x800 == 0 and _.ofs_body >= 4 + num_files * 24 and _.len_unpacked < 0x10000000)
      and files.map(_.ofs_body).min == align(4 + num_files * 24, 0x800)
    names: BIGFILE.DAT
  members:
    each: files
    offset: _.ofs_body
    size: '_.len_packed != 0 ? _.len_packed : _.len_unpacked'
    codec: {use: gex_2_lz, if: _.len_packed != 0, size: _.len_unpacked}
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: unknown_1, type: u4, doc: Perhaps a hash of the name.}
      - {id: len_unpacked, type: u4}
      - {id: len_packed, type: u4, doc: Zero if it is not compressed.}
      - {id: ofs_body, type: u4}
      - {id: unknown_2, type: u4}
      - {id: unknown_3, type: u4}
