meta:
  id: crash_team_racing_big
  title: Crash Team Racing BIG archive
  file-extension: big
  endian: le
doc: Nameless files on sector boundaries, some of them empty.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Crash Team Racing]
  evidence: spec
  detect:
    require: >-
      reserved == 0 and num_files > 0 and num_files < 0x10000
      and files[0].sector == align(8 + num_files * 8, 0x800) / 0x800 and files.last.sector > 0
  members: {each: files, offset: _.sector * 0x800, size: _.len_body}
seq:
  - {id: reserved, type: u4}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: sector, type: u4}
      - {id: len_body, type: u4}
