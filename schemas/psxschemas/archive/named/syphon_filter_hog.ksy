meta:
  id: syphon_filter_hog
  title: Syphon Filter HOG archive
  file-extension: [hog, rff]
  endian: le
  encoding: ASCII
doc: |
  Offsets, then names. The second game adds the end of the last file. Its movie archive counts in sectors and gives
  920h for its one-sector header, and its SLF.RFF is two archives joined.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Syphon Filter, Syphon Filter 2]
  evidence: spec
  detect:
    require: >-
      first.ofs_offsets == 0x14 and first.num_files > 0
      and (first.ofs_names == 0x14 + first.num_files * 4 or first.ofs_names == 0x18 + first.num_files * 4)
      and first.offsets[0] == 0
  members:
    - {each: first.names, name: _, offset: 'first.base + first.offsets[_index] * first.unit', end: first.len_whole}
    - each: 'has_second ? second.names : first.names.slice(0, 0)'
      name: _
      offset: ofs_second + second.base + second.offsets[_index]
      end: ofs_second + second.len_whole
seq:
  - {id: first, type: hog}
instances:
  ofs_sector_after: {value: (first.len_whole + 0x7ff) / 0x800 * 0x800}
  mark_after:
    pos: first.len_whole + 8
    type: u4
    if: first.len_whole + 0x18 <= _io.size
    doc: 14h if a second archive follows at once.
  ofs_second:
    value: 'first.len_whole + 0x18 <= _io.size and mark_after == 0x14 ? first.len_whole : ofs_sector_after'
    doc: Where a second archive would start.
  second_mark: {pos: ofs_second + 8, type: u4, if: ofs_second + 0x18 <= _io.size}
  has_second: {value: ofs_second + 0x18 <= _io.size and second_mark == 0x14}
  second: {pos: ofs_second, type: hog, size-eos: true, if: has_second}
types:
  hog:
    seq:
      - {id: stamp, type: u4, doc: Perhaps a time.}
      - {id: num_files, type: u4}
      - {id: ofs_offsets, type: u4}
      - {id: ofs_names, type: u4}
      - {id: ofs_data, type: u4}
      - {id: offsets, type: u4, repeat: expr, repeat-expr: num_files, doc: From the start of the data.}
      - {id: ofs_end, type: u4, if: has_end}
      - {id: names, type: strz, repeat: expr, repeat-expr: num_files}
    instances:
      has_end: {value: ofs_names == 0x18 + num_files * 4}
      is_in_sectors:
        value: has_end and ofs_data == 0x920 and ofs_end * 0x100 < _io.size
        doc: A header may truly be 920h bytes, so the end offset decides.
      unit:
        value: 'not is_in_sectors ? 1 : _io.size == (ofs_end + 1) * 0x920 ? 0x920 : 0x800'
        doc: A movie archive that was copied with its subheaders has sectors of 920h bytes.
      base: {value: 'is_in_sectors ? unit : ofs_data'}
      len_whole: {value: 'has_end ? base + ofs_end * unit : _io.size'}
