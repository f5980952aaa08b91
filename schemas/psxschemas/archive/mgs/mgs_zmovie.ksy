meta:
  id: mgs_zmovie
  title: Metal Gear Solid ZMOVIE.STR
  endian: le
doc: STR movies, each with its subtitles in its first sector. A movie lasts until the next.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Metal Gear Solid]
  evidence: spec
  detect:
    require: >-
      num_movies > 0 and num_movies < 0x100 and movies[0].sector == 1 and movies.all(_.num_frames > 0)
      and movies.all(_.num_sectors >= _.num_frames * 8 and _.num_sectors <= _.num_frames * 16)
    names: ZMOVIE.STR
  members: {each: movies, offset: _.sector * 0x800}
seq:
  - {id: num_movies, type: u4}
  - {id: movies, type: movie(_index), repeat: expr, repeat-expr: num_movies}
types:
  movie:
    params:
      - {id: index, type: s4}
    seq:
      - {id: unknown, type: u2, doc: Falls from one movie to the next.}
      - {id: num_frames, type: u2}
      - {id: sector, type: u4}
    instances:
      num_sectors:
        value: '(index + 1 < _root.num_movies ? _root.movies[index + 1].sector : _io.size / 0x800) - sector'
