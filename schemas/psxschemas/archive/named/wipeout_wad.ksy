meta:
  id: wipeout_wad
  title: Wipeout WAD archive
  file-extension: wad
  endian: le
  encoding: ASCII
doc: Names and sizes. The files follow in the same order, with no padding.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Wipeout 2097, Wipeout 3]
  evidence: spec
  detect:
    require: >-
      files[0].len_body == files[0].len_again and files[0].reserved == 0 and num_files > 0 and printable(files[0].name)
  members: {each: files, name: _.name, size: _.len_body}
seq:
  - {id: num_files, type: u2}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 16}
      - {id: len_body, type: u4}
      - {id: len_again, type: u4, doc: Always the same size.}
      - {id: reserved, type: u1}
