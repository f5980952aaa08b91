meta:
  id: next_tetris_bse
  title: The Next Tetris BSE archive
  file-extension: bse
  endian: le
doc: Up to 64 offsets on sector boundaries, after the total size.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [The Next Tetris]
  evidence: spec
  detect:
    require: >-
      version == 3 and num_files > 0 and num_files <= 0x40 and offsets[0] == 0x800 and offsets.is_sorted
      and len_file >= offsets.last
  members: {each: offsets, offset: _, end: len_file}
seq:
  - {id: version, type: u4, doc: Always 3. Its meaning is a guess.}
  - {id: len_file, type: u4}
  - {id: num_files, type: u4}
  - {id: offsets, type: u4, repeat: expr, repeat-expr: num_files}
  - {id: unused, size: 0x100 - num_files * 4}
