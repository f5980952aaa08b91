meta:
  id: mag3_dat
  title: MAG 3 archive
  file-extension: dat
  endian: le
  encoding: ASCII
doc: |
  Paths with no count. The table is padded with zeros up to the first file, and each file with AAh to a whole sector.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [MAG 3]
  evidence: spec
  detect:
    require: >-
      first_sector < 0x40 and first_sector > 0 and printable(files[0].name)
      and (files[1].name == "" or files[1].sector == first_sector + align(files[0].len_body, 0x800) / 0x800)
  members: {each: files, name: _.name, if: _.sector != 0, offset: _.sector * 0x800, size: _.len_body}
seq:
  - {id: files, type: file, repeat: expr, repeat-expr: first_sector * 0x40}
instances:
  first_sector: {pos: 4, type: u2}
types:
  file:
    seq:
      - {id: len_body, type: u4}
      - {id: sector, type: u2}
      - {id: name, type: strz, size: 0x1a}
