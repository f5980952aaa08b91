meta:
  id: crash_nsd
  title: Crash Bandicoot level index
  file-extension: nsd
  imports: [../shared/crash_name]
  endian: le
  bit-endian: le
doc: |
  Says which page of the NSF file holds each name, and has the level's settings and its loading picture. Only the
  size tells the four versions apart; the prototype's has the lookup alone.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Crash Bandicoot, Crash Bandicoot 2, Crash Bandicoot 3]
  evidence: spec
  depth: image
  detect:
    require: >-
      num_files > 0 and num_files < 0x4000 and num_pages > 0 and num_pages < 0x1000
      and 0x408 + num_files * 8 <= _io.size
      and buckets.all(_ <= num_files) and version >= 0 and files.all(_.name.is_name)
    proof: true
  members:
    - {name: '"lookup"', offset: 'files[0]._offset', size: num_files * 8}
    - {if: version > 0, name: '"level"', body: level}
    - if: version > 0 and header.width * header.height > 0
      name: '"loading_picture"'
      body: pixels
      image: {width: header.width, height: header.height, bits: 8, palette: palette}
seq:
  - {id: buckets, type: u4, repeat: expr, repeat-expr: 0x100, doc: Where to look for a name; bits 15 to 22 choose.}
  - {id: num_pages, type: u4}
  - {id: num_files, type: u4}
  - {id: header, type: header, if: not is_lookup_only}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
  - {id: level, type: level, size: len_level, if: version > 0}
  - {id: palette, size: header.num_colors * 2, if: version > 0}
  - {id: pixels, size: header.width * header.height, if: version > 0}
instances:
  is_lookup_only: {value: _io.size == 0x408 + num_files * 8}
  len_level:
    value: _io.size - 0x520 - num_files * 8 - header.num_colors * 2 - header.width * header.height
    if: not is_lookup_only
  first_level_word: {pos: 0x520 + num_files * 8, type: u4, if: not is_lookup_only}
  version:
    value: >-
      is_lookup_only ? 0 : len_level == 0x210 ? 1 : len_level == 0x1dc + first_level_word * 0x18 ? 2
      : len_level == 0x2dc + first_level_word * 0x18 ? 3 : -1
types:
  header:
    seq:
      - {id: level_name, type: crash_name}
      - {id: num_colors, type: u4}
      - {id: width, type: u4}
      - {id: height, type: u4}
      - {id: first_plain_sector, type: u4, doc: 'In the NSF file, after its compressed pages.'}
      - {id: num_packed_pages, type: u4}
      - {id: packed_pages, type: packed_page, repeat: expr, repeat-expr: 0x40}
  packed_page:
    seq:
      - {id: num_sectors, type: b6}
      - {id: sector, type: b26}
  file:
    seq:
      - {id: page, type: u4, doc: 'Twice its number, plus 1.'}
      - {id: name, type: crash_name}
  level:
    seq:
      - {id: num_spawn_points, type: u4, doc: Always 1 in version 1.}
      - {id: reserved_1, type: u4, if: _root.version > 1}
      - {id: number, type: u4}
      - {id: first_zone, type: crash_name, if: _root.version == 1}
      - {id: reserved_2, size: 8, if: _root.version == 1}
      - {id: num_objects, type: u4, if: _root.version > 1}
      - {id: objects, type: crash_name, repeat: expr, repeat-expr: '_root.version == 3 ? 0x80 : 0x40'}
      - {id: unknown, type: u4, doc: Always 5Ah.}
      - {id: reserved_3, size: '_root.version == 1 ? 0xf8 : 0xc8'}
      - {id: spawn_points, size: 0x18, repeat: expr, repeat-expr: num_spawn_points, if: _root.version > 1}
