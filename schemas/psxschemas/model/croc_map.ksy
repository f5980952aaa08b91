meta:
  id: croc_map
  title: Croc level map
  file-extension: map
  endian: le
  encoding: ISO-8859-1
doc: Only its start is understood. A description, with its length before it, lies somewhere in the rest.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: model
  games: [Croc]
  evidence: spec
  detect:
    require: >-
      (len_map + 8 == _io.size or len_map == _io.size) and flags < 0x100 and len_path > 4 and len_path + 9 <= _io.size
      and path.upper.ends_with('.MAP')
  checks:
    that: not has_sum or checksum('sum32', _io.part(0, _io.size - 4)) == sum
    else: its checksum is wrong
seq:
  - {id: len_map, type: u4, doc: 'The size of the file, or 8 less where a checksum ends it.'}
  - {id: flags, type: u4, doc: Usually 0Ch or 14h.}
  - {id: len_path, type: u1}
  - {id: path, type: strz, size: len_path, doc: Where the editor saved it.}
  - {id: body, size: '_io.size - _io.pos - (has_sum ? 4 : 0)'}
  - {id: sum, type: u4, if: has_sum, doc: Of all the bytes before it.}
instances:
  has_sum: {value: len_map + 8 == _io.size}
