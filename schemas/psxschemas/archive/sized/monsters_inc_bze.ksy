meta:
  id: monsters_inc_bze
  title: Monsters, Inc. BZE archive
  file-extension: bze
  endian: le
doc: Types and sizes in one sector that ends with a checksum. The files follow on sector boundaries.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Monsters, Inc. Scream Team']
  evidence: spec
  detect:
    require: >-
      reserved == 0 and num_files > 0 and num_files <= 169
      and files.all(_.len_padded == align(_.len_body, 0x800) and _.kind < 0x10000) and files[0].len_body > 0
  checks:
    - {that: 'checksum("signed_sum32", _io.part(0, 0x7fc)) == header_sum', else: its header does not match its checksum}
  members: {each: files, size: _.len_body, start: 0x800, align: 0x800}
seq:
  - {id: reserved, type: u4}
  - {id: id, type: u4, doc: '160000, 180000 or 200000.'}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
instances:
  header_sum: {pos: 0x7fc, type: u4, doc: Of the signed bytes before it.}
types:
  file:
    seq:
      - {id: kind, type: u4}
      - {id: len_body, type: u4}
      - {id: len_padded, type: u4}
