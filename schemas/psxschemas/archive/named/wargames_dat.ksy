meta:
  id: wargames_dat
  title: WarGames archive
  file-extension: dat
  endian: le
  encoding: ASCII
doc: Files on sector boundaries, listed in the order of their names.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [WarGames]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files < 0x10000 and files[0].reserved == 0
      and files[0].num_sectors == align(files[0].len_body, 0x800) / 0x800
      and files[0].sector * 0x800 >= 4 + num_files * 32 and printable(files[0].name)
  members: {each: files, name: _.name, offset: _.sector * 0x800, size: _.len_body}
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 16}
      - {id: sector, type: u4}
      - {id: len_body, type: u4}
      - {id: num_sectors, type: u4}
      - {id: reserved, type: u4}
