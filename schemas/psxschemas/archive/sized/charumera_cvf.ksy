meta:
  id: charumera_cvf
  title: Charumera CVF archive
  file-extension: cvf
  endian: le
doc: Runs of sectors with no count. Zeros pad the table up to the first.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Charumera]
  evidence: spec
  detect:
    require: >-
      first_sector <= 0x10 and first_sector > 0
      and (files[1].sector == first_sector + files[0].num_sectors or files[1].sector == 0) and files[0].num_sectors > 0
      and files.all(_.sector > 0 or _.num_sectors == 0)
  members: {each: files, if: _.sector != 0, offset: _.sector * 0x800, size: _.num_sectors * 0x800}
seq:
  - {id: files, type: file, repeat: expr, repeat-expr: first_sector * 0x200}
instances:
  first_sector: {pos: 1, type: b24le}
types:
  file:
    seq:
      - {id: num_sectors, type: u1}
      - {id: sector, type: b24le}
