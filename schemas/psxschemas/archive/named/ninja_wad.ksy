meta:
  id: ninja_wad
  title: Ninja WAD archive
  file-extension: wad
  endian: le
  encoding: ASCII
doc: Files with long names, placed from the end of the table.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Ninja]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files < 0x10000 and files[0].ofs_body == 0 and len_data >= files[0].len_body
      and len_data > 0 and printable(files[0].name)
  members: {each: files, name: _.name, offset: 8 + num_files * 0x40 + _.ofs_body, size: _.len_body}
seq:
  - {id: num_files, type: u4}
  - {id: len_data, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: len_body, type: u4}
      - {id: ofs_body, type: u4}
      - {id: name, type: strz, size: 0x38}
