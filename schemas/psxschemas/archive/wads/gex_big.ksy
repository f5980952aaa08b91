meta:
  id: gex_big
  title: Gex BIG archive
  file-extension: big
  endian: le
doc: Members with hashes in place of names. Some are archives of the same kind, with another id.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Gex]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and reserved.all(_ == 0) and files[0].ofs_body == align(20 + num_files * 16, 0x800)
      and files.all(_.archive_id == archive_id and _.ofs_body % 0x800 == 0)
  members: {each: files, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: num_files, type: u4}
  - {id: reserved, type: u4, repeat: expr, repeat-expr: 3}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
  - {id: archive_id, type: u4}
types:
  file:
    seq:
      - {id: archive_id, type: u4}
      - {id: name_hash, type: u4}
      - {id: len_body, type: u4}
      - {id: ofs_body, type: u4}
