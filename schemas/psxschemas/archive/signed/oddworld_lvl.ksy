meta:
  id: oddworld_lvl
  title: Oddworld LVL archive and IDX index
  file-extension: [lvl, idx]
  endian: le
  encoding: ASCII
doc: |
  Named files on sector boundaries. An index is the header alone, and may be empty; its entries are taken to lie in
  the movie file of the same name, beside the index or the level that holds it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Oddworld: Abe''s Exoddus']
  evidence: spec
  companions: {movies: {name: ['*.MOV', '../*.MOV']}}
  detect:
    require: reserved == 0 and num_files < 0x10000
  members:
    each: files
    name: _.name
    in: 'is_index ? sector_data(movies) : _io'
    offset: _.sector * 0x800
    size: _.len_body
seq:
  - {id: len_header, type: u4, doc: May be far more than the table needs.}
  - {id: reserved, type: u4}
  - {id: magic, contents: Indx}
  - {id: reserved_2, type: u4}
  - {id: num_files, type: u4}
  - {id: num_header_sectors, type: u4}
  - {id: reserved_3, size: 8}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
instances:
  is_index: {value: _io.size <= len_header}
types:
  file:
    seq:
      - {id: name, type: strz, size: 12}
      - {id: sector, type: u4}
      - {id: num_sectors, type: u4}
      - {id: len_body, type: u4}
