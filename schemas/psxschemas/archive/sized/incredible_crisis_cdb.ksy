meta:
  id: incredible_crisis_cdb
  title: Incredible Crisis CDB archive
  file-extension: cdb
  endian: le
doc: Counted runs of sectors.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Incredible Crisis]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files < 0x10000 and files[0].sector == align(4 + num_files * 4, 0x800) / 0x800
      and files.any(_.num_sectors > 0)
  members: {each: files, offset: _.sector * 0x800, size: _.num_sectors * 0x800}
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: sector, type: u2}
      - {id: num_sectors, type: u2}
