meta:
  id: mgs_sm
  title: Metal Gear Solid music
  file-extension: sm
  endian: le
doc: |
  Up to four songs, each a table of tracks that ends where the first track starts. All offsets count from the start
  of the file. A track is a list of four-byte events, the last of them 00 00 FE FF.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: [Metal Gear Solid]
  evidence: spec
  detect:
    require: >-
      num_songs > 0 and num_songs <= 4 and songs[0].offset >= 4 + num_songs * 4
      and songs.all(_.ofs_first_track > _.offset and _.ofs_first_track - _.offset <= 0x400
      and _.ofs_first_track % 4 == 0 and _.track_offsets.is_sorted and _.track_offsets.last < _io.size)
      and songs.all(_.track_offsets.all(_index == 0 or bytes(_ - 4, 4) == [0, 0, 0xfe, 0xff]))
    refines: dot1
    weak: songs.all(_.track_offsets.size < 2)
  members:
    each: songs
    members:
      each: _.track_offsets
      offset: _
      size: >-
        (_index + 1 < _outer.track_offsets.size ? _outer.track_offsets[_index + 1]
        : _outer.number + 1 < num_songs ? songs[_outer.number + 1].offset : _io.size) - _
seq:
  - {id: num_songs, type: u4}
  - {id: songs, type: song(_index), repeat: expr, repeat-expr: num_songs}
types:
  song:
    params:
      - {id: number, type: u4}
    seq:
      - {id: offset, type: u4}
    instances:
      ofs_first_track: {pos: offset, type: u4}
      track_offsets: {pos: offset, type: u4, repeat: expr, repeat-expr: (ofs_first_track - offset) / 4}
