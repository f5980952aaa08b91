meta:
  id: wing_commander_3_lib
  title: Wing Commander III library
  file-extension: lib
  endian: le
  encoding: ASCII
doc: Named files, either packed tightly or each on a sector boundary.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Wing Commander III]
  evidence: spec
  detect:
    require: >-
      (files[0].ofs_body == len_table or files[0].ofs_body == align(len_table, 0x800)) and num_files > 0
      and printable(files[0].name)
  members: {each: files, name: _.name, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: num_files, type: u2}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
instances:
  len_table: {value: 2 + num_files * 24}
types:
  file:
    seq:
      - {id: len_body, type: u4}
      - {id: ofs_body, type: u4}
      - {id: name, type: strz, size: 16}
