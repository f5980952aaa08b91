meta:
  id: vs_cdb
  title: Vs. CDB archive
  file-extension: cdb
  endian: le
doc: |
  Nameless files with no count, each measured both in sectors and in bytes. Megabytes of junk may follow the last.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Vs.]
  evidence: spec
  detect:
    require: >-
      first_sector <= 0x20 and first_sector > 0 and files[0].len_body > 0
      and files.all(_.num_sectors == align(_.len_body, 0x800) / 0x800)
  length: files.map(_.sector + _.num_sectors).max * 0x800
  members: {each: files, if: _.sector != 0, offset: _.sector * 0x800, size: _.len_body}
seq:
  - {id: files, type: file, repeat: expr, repeat-expr: first_sector * 0x100}
instances:
  first_sector: {pos: 0, type: u2}
types:
  file:
    seq:
      - {id: sector, type: u2}
      - {id: num_sectors, type: u2}
      - {id: len_body, type: u4}
