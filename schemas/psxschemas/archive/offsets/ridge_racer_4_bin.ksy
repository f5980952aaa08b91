meta:
  id: ridge_racer_4_bin
  title: Ridge Racer Type 4 archive
  file-extension: bin
  endian: le
doc: A count and rising sector numbers, with the end of the last member.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Ridge Racer Type 4]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files < 0x10000 and sectors[0] == align(12 + num_files * 4, 0x800) / 0x800
      and sectors.is_sorted and end_sector >= sectors.last
      and zero(_io.part(12 + num_files * 4, sectors[0] * 0x800 - 12 - num_files * 4))
    names: R4.BIN
  members: {each: sectors, offset: _ * 0x800, end: end_sector * 0x800}
seq:
  - {id: num_files, type: u4}
  - {id: sectors, type: u4, repeat: expr, repeat-expr: num_files}
  - {id: end_sector, type: u4}
  - {id: unknown, type: u4}
