meta:
  id: ultimate_8_ball_dat
  title: Ultimate 8 Ball archive
  file-extension: dat
  endian: le
doc: Nameless files on sector boundaries, with blank slots among them. The last is not padded.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Ultimate 8 Ball]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files < 0x10000
      and (files[0].ofs_body == align(4 + num_files * 12, 0x800) or (files[0].id == 0 and files[0].ofs_body == 0
      and files[0].len_body == 0)) and _io.size > 0x800
      and files.all(_.ofs_body % 0x800 == 0 and (_.ofs_body > 0 or _.len_body == 0))
    names: POOL.DAT
  members: {each: files, if: _.ofs_body != 0, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: id, type: u4, doc: Perhaps the hash of a name.}
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
