meta:
  id: black_matrix_dat
  title: Black Matrix archive
  file-extension: dat
  endian: le
doc: Counted runs of sectors, some of them empty.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Black Matrix]
  evidence: spec
  detect:
    require: >-
      sector_bits == 11 and num_files > 0 and num_files < 0x10000
      and files[0].sector == align(8 + num_files * 4, 0x800) / 0x800
  members: {each: files, offset: _.sector * 0x800, size: _.num_sectors * 0x800}
seq:
  - {id: num_files, type: u4}
  - {id: sector_bits, type: u4, doc: Always 11. Its meaning is a guess.}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: sector, type: u2}
      - {id: num_sectors, type: u2}
