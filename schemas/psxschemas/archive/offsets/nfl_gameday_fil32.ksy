meta:
  id: nfl_gameday_fil32
  title: NFL GameDay 32-bit FIL archive
  file-extension: fil
  endian: le
doc: A count, a mark and rising offsets of 32 bits.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [NFL GameDay 98, NFL GameDay 99, NFL GameDay 2000, NCAA GameBreaker 98, NCAA GameBreaker 2000]
  evidence: spec
  detect:
    require: num_files > 0 and offsets[0] == 4 + num_files * 4 and offsets.is_sorted
    parents: [nfl_gameday_fil32]
  members: {each: offsets, offset: _}
seq:
  - {id: num_files, type: u2}
  - {id: magic, contents: [0xff, 0xff]}
  - {id: offsets, type: u4, repeat: expr, repeat-expr: num_files}
