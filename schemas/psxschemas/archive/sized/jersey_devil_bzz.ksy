meta:
  id: jersey_devil_bzz
  title: Jersey Devil BZZ archive
  file-extension: bzz
  endian: le
doc: Sizes of the compressed files that follow on sector boundaries.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Jersey Devil]
  evidence: spec
  detect:
    require: >-
      version == 1 and num_files > 0 and num_files < 0x10000 and files[0].len_body > 0
      and files.all(_.len_padded == align(_.len_body, 0x800))
  members: {each: files, size: _.len_body, align: 0x800, codec: bzz}
seq:
  - {id: version, type: u4, doc: Always 1. Its meaning is a guess.}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: len_body, type: u4}
      - {id: len_padded, type: u4}
