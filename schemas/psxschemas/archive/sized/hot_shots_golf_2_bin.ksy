meta:
  id: hot_shots_golf_2_bin
  title: Hot Shots Golf 2 sector table
  file-extension: bin
  endian: le
doc: |
  Disc times and sector counts of 2048 files, the first of which is this table, at 00:06:00. On the retail disc the
  others follow as files of their own. The demo has them after the table, and its streams in a second file that
  continues the first.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Hot Shots Golf 2]
  evidence: spec
  companions: {streams: {name: MINGOL2X.BIN, optional: true}}
  detect:
    require: >-
      files[1].frame == 5 and files[1].second == 6 and files[1].minute == 0 and _io.size >= 0x2800
      and files[0].minute == 0 and (files[0].second == 6 or files[0].second == 0) and files[0].frame == 0
    names: [F0000.BIN, MINGOL2.BIN]
  members:
    each: files
    if: _index > 0 and _.sector >= 450
    in: 'is_retail ? _disc : _.ofs_body >= _io.size and present(streams) ? streams : _io'
    offset: >-
      is_retail ? (_.sector - 150) * 0x800 : _.ofs_body - (_.ofs_body >= _io.size and present(streams) ? _io.size : 0)
    size: (_.count_high * 0x100 + counts_low[_index]) * 0x800
seq:
  - {id: files, type: file, repeat: expr, repeat-expr: 0x800}
  - {id: counts_low, type: u1, repeat: expr, repeat-expr: 0x800, doc: The low byte of each file's sector count.}
instances:
  is_retail: {value: _io.size == 0x2800}
types:
  file:
    seq:
      - {id: minute, type: u1, doc: 'In BCD, as are the next two. All are zero for an unused file.'}
      - {id: second, type: u1}
      - {id: frame, type: u1}
      - {id: count_high, type: u1}
    instances:
      sector: {value: ((minute - minute / 16 * 6) * 60 + second - second / 16 * 6) * 75 + frame - frame / 16 * 6}
      ofs_body: {value: (sector - 450) * 0x800, doc: From the start of the table.}
