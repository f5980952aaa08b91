meta:
  id: tiny_tank_dsk
  title: Tiny Tank DSK archive
  file-extension: dsk
  endian: le
  encoding: ASCII
doc: Named files, each stored after a copy of its size.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Tiny Tank]
  evidence: spec
  detect:
    require: num_files < 0x10000
  members: {each: files, name: _.name, offset: _.ofs_record + 4, size: _.len_body}
seq:
  - {id: magic, contents: TDSK}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 16}
      - {id: len_body, type: u4}
      - {id: stamps, type: u4, repeat: expr, repeat-expr: 2, doc: Perhaps times.}
      - {id: ofs_record, type: u4}
    instances:
      len_again: {pos: ofs_record, type: u4}
