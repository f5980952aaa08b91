meta:
  id: nba_shootout_dat
  title: NBA ShootOut 98 archive
  file-extension: [dat, mdl, tex, ani]
  endian: le
doc: Nameless files on 4-byte boundaries, placed from the end of the table.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [NBA ShootOut 98]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files < 0x10000 and files[0].ofs_body == 0 and len_data > 0
      and files.all(_.len_padded == align(_.len_body, 4))
  members: {each: files, offset: 8 + num_files * 12 + _.ofs_body, size: _.len_body}
seq:
  - {id: num_files, type: u4}
  - {id: len_data, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
      - {id: len_padded, type: u4}
