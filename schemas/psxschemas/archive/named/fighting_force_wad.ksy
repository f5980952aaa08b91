meta:
  id: fighting_force_wad
  title: Fighting Force WAD archive
  file-extension: wad
  endian: be
  encoding: ASCII
doc: A counted table of named files, big-endian throughout.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Fighting Force]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files < 0x10000 and files[0].ofs_body == 4 + num_files * 20 and printable(files[0].name)
  members: {each: files, name: _.name, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 12}
      - {id: len_body, type: u4}
      - {id: ofs_body, type: u4, doc: A multiple of 4.}
