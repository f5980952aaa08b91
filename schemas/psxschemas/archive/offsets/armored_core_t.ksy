meta:
  id: armored_core_t
  title: Armored Core T archive
  file-extension: t
  endian: le
doc: A count and rising sector numbers, all of 16 bits. Many members are empty.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Armored Core]
  evidence: spec
  detect:
    require: >-
      sectors[0] == align(4 + num_files * 2, 0x800) / 0x800 and num_files > 0 and sectors.is_sorted
      and end_sector >= sectors.last and zero(_io.part(4 + num_files * 2, sectors[0] * 0x800 - 4 - num_files * 2))
  members: {each: sectors, offset: _ * 0x800, end: end_sector * 0x800}
seq:
  - {id: num_files, type: u2}
  - {id: sectors, type: u2, repeat: expr, repeat-expr: num_files}
  - {id: end_sector, type: u2}
