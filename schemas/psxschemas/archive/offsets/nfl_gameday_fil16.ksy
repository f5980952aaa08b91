meta:
  id: nfl_gameday_fil16
  title: NFL GameDay 16-bit FIL archive
  file-extension: fil
  endian: le
doc: A count and rising offsets, all of 16 bits.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [NFL GameDay 2000, NCAA GameBreaker 98, NCAA GameBreaker 2000]
  evidence: spec
  detect:
    require: >-
      offsets[0] == align(2 + num_files * 2, 4) and num_files > 0 and offsets.is_sorted and offsets.all(_ % 4 == 0)
    weak: num_files < 3
    parents: [nfl_gameday_fil32, nfl_gameday_fil16]
  members: {each: offsets, offset: _}
seq:
  - {id: num_files, type: u2}
  - {id: offsets, type: u2, repeat: expr, repeat-expr: num_files}
