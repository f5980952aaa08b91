meta:
  id: gran_turismo_dat
  title: Gran Turismo inner archive
  file-extension: dat
  endian: le
  encoding: ASCII
doc: Counted names and offsets, found inside these games' main archives. A member reaches to the next one.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Gran Turismo, JumpStart Wildlife Safari Field Trip]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files < 0x10000 and files[0].ofs_body == 4 + num_files * 20 and printable(files[0].name)
  members: {each: files, name: _.name, offset: _.ofs_body}
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 16}
      - {id: ofs_body, type: u4}
