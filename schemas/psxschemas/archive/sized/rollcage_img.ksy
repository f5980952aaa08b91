meta:
  id: rollcage_img
  title: Rollcage archive
  file-extension: img
  endian: le
doc: Nameless files on sector boundaries, most compressed with GT20. The first entry describes the table itself.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Rollcage]
  evidence: spec
  detect:
    require: >-
      table.ofs_body == 0 and table.len_stored == table.len_body and table.len_body % 16 == 0 and table.len_body > 16
      and table.overlap == 0 and files[0].ofs_body == align(table.len_body, 0x800)
    names: SPEED.IMG
  members:
    each: files
    offset: _.ofs_body
    size: _.len_stored
    codec: {use: gt20, if: _.is_compressed, size: _.len_body}
seq:
  - {id: table, type: file}
  - {id: files, type: file, repeat: expr, repeat-expr: table.len_body / 16 - 1}
types:
  file:
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_stored, type: u4}
      - {id: len_body, type: u4}
      - {id: overlap, type: u4, doc: The room needed to decompress it in place.}
    instances:
      is_compressed: {value: overlap != 0 or len_stored != len_body}
