meta:
  id: croc_map_wad
  title: Croc map collection
  endian: le
doc: MAP files end to end. Like the whole, each has its size before it and the sum of its bytes after it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Croc: Legend of the Gobbos']
  evidence: spec
  detect:
    require: len_list + 8 == _io.size and list.maps[0].len_body + 8 <= len_list and list.maps[0].flags < 0x100
    proof: list.maps.all(checksum("sum32", list._io.part(_._offset, _.len_body + 4)) == _.sum)
    names: 'MAP*.WAD'
  checks:
    - {that: 'checksum("sum32", _io.part(0, _io.size - 4)) == sum', else: it does not match its checksum}
  members: {each: list.maps, offset: 4 + _._offset, size: _.len_body + 8}
seq:
  - {id: len_list, type: u4}
  - {id: list, type: map_list, size: len_list}
  - {id: sum, type: u4}
types:
  map_list:
    seq:
      - {id: maps, type: map, repeat: eos}
  map:
    seq:
      - {id: len_body, type: u4}
      - {id: flags, type: u4}
      - {id: body, size: len_body - 4}
      - {id: sum, type: u4}
