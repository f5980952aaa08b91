meta:
  id: spyro_wad
  title: Spyro the Dragon WAD archive
  file-extension: wad
  endian: le
doc: The total size, then rising offsets with ids. Zeros pad the table up to the first member.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Spyro the Dragon]
  evidence: spec
  detect:
    require: >-
      len_header % 0x800 == 0 and len_header > 0 and len_header <= 0x4000 and len_file > len_header
      and files.all(_.ofs_body % 4 == 0 and _.ofs_body <= len_file and _.id < 0x10000)
      and files.where(_.ofs_body != 0).map(_.ofs_body).is_sorted
    weak: len_file > _io.size or len_file + 0x800 <= _io.size
  members: {each: files, if: _.ofs_body != 0, offset: _.ofs_body, end: len_file}
seq:
  - {id: len_file, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: len_header / 8 - 1}
instances:
  len_header: {pos: 4, type: u4, doc: The first offset.}
types:
  file:
    seq:
      - {id: ofs_body, type: u4}
      - {id: id, type: u4, doc: Its meaning is a guess.}
