meta:
  id: parasite_eve_2_cdf
  title: Parasite Eve 2 stage archive
  file-extension: cdf
  imports: [../shared/parasite_eve_2_stream]
  endian: le
doc: |
  Folders of files and streams, each of which lasts until the next. Most movies lie in INTER0.STR or INTER1.STR, and
  are listed if that is there. Such a member runs up to the next movie of this stage, so other stages' may follow in
  it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Parasite Eve 2]
  evidence: spec
  companions:
    movies: {name: 'INTER?.STR', optional: true}
  detect:
    require: >-
      _io.size % 0x800 == 0 and folders[0].id > 0 and folders[0].id < 100000 and folders[0].num_sectors > 0
      and folders[0].num_sectors * 0x800 < _io.size and first_sector == 1
      and folders.all((_.id == 0) == (_.num_sectors == 0)) and folders.where(_.id != 0).map(_.id).is_sorted
    proof: folders[1].id != 0 and folders.last.end == _io.size
  members:
    each: folders
    if: _.id != 0
    folder: _.id.to_s
    members:
      - each: _.lists.files
        if: _.sector != 0
        name: _.id.to_s
        offset: _outer.start + _.sector * 0x800
        end: _outer.end
      - each: _.lists.streams
        if: _.is_used and not _.is_outside
        name: _.name
        offset: >-
          _.sector * 0x800 + (_.is_sound and folders.any(_.id != 0 and _.lists.streams.any(_.is_sound
          and _.sector >= _outer.num_sectors and _.sector * 0x800 >= _outer.start and _.sector * 0x800 < _outer.end))
          ? 0 : _outer.start)
        end: _outer.end
      - each: _.lists.streams
        if: _.is_outside and present(movies)
        name: _.name
        in: movies
        offset: _.movie_sector * 0x800
seq:
  - id: folders
    type: 'folder(_index == 0 ? 0x800 : folders[_index - 1].end)'
    repeat: expr
    repeat-expr: 0x100
instances:
  first_sector: {pos: 0x804, type: u4, doc: Of the first folder's first file.}
types:
  folder:
    params:
      - {id: start, type: s8}
    seq:
      - {id: id, type: u4, doc: Usually 1 more than a multiple of 100. Zero if the entry is unused.}
      - {id: num_sectors, type: u4}
    instances:
      end: {value: start + num_sectors * 0x800}
      lists: {pos: start, type: lists, if: id != 0}
  lists:
    seq:
      - {id: files, type: file, repeat: expr, repeat-expr: 0xa2}
      - {id: reserved, type: u4}
      - {id: streams, type: parasite_eve_2_stream, size: 0x28, repeat: expr, repeat-expr: 0x12}
  file:
    seq:
      - {id: id, type: u4}
      - {id: sector, type: u4, doc: In its folder.}
