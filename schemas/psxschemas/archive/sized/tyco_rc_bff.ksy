meta:
  id: tyco_rc_bff
  title: Tyco R/C BFF archive
  file-extension: bff
  endian: le
doc: A header sector, a table, and nameless files on sector boundaries.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Tyco R/C]
  evidence: spec
  detect:
    require: version == 1 and ofs_table == 0x800 and table.num_files > 0 and len_table == 4 + table.num_files * 8
  members: {each: table.files, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: version, type: u4, doc: Always 1. Its meaning is a guess.}
  - {id: ofs_table, type: u4}
  - {id: len_table, type: u4}
  - {id: padding, size: 0x7f4}
  - {id: table, type: table}
types:
  table:
    seq:
      - {id: num_files, type: u4}
      - {id: files, type: file, repeat: expr, repeat-expr: num_files}
  file:
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
