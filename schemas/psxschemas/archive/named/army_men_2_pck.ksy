meta:
  id: army_men_2_pck
  title: Army Men Air Attack 2 PCK archive
  file-extension: pck
  endian: le
  encoding: ASCII
doc: Counted, named files on sector boundaries.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Army Men Air Attack 2]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files < 0x10000 and files[0].ofs_body == align(4 + num_files * 24, 0x800)
      and printable(files[0].name)
  members: {each: files, name: _.name, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 16}
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
