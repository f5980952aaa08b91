meta:
  id: mac_resource_fork
  title: Mac resource fork
  file-extension: rsrc
  endian: be
  encoding: ISO-8859-1
doc: Resources, then a map of them by type and number. Each comes out in a folder that is named after its type.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  detect:
    require: >-
      ofs_data >= 16 and ofs_data <= 0x1000 and ofs_data + len_data <= ofs_map and len_map >= 30
      and ofs_map + len_map <= _io.size and map.ofs_types >= 28 and map.ofs_names <= len_map
    proof: bytes(0, 16) == map.header_copy or (ofs_map == ofs_data + len_data and ofs_map + len_map == _io.size)
  members:
    each: map.type_list.kinds
    folder: mac_name(_.name).strip
    members:
      each: _.resources
      name: "_.number.to_s + (_.has_name ? ' ' + mac_name(_.name.text) : '')"
      body: _.record.body
seq:
  - {id: ofs_data, type: u4}
  - {id: ofs_map, type: u4}
  - {id: len_data, type: u4}
  - {id: len_map, type: u4}
instances:
  map: {pos: ofs_map, size: len_map, type: map}
types:
  map:
    seq:
      - {id: header_copy, size: 16}
      - {id: next_map, type: u4, doc: Used only in memory.}
      - {id: file_number, type: u2, doc: Used only in memory.}
      - {id: attributes, type: u2, doc: Bit 7 marks it as read-only.}
      - {id: ofs_types, type: u2}
      - {id: ofs_names, type: u2}
    instances:
      type_list: {pos: ofs_types, type: type_list}
  type_list:
    seq:
      - {id: last_kind, type: s2}
      - {id: kinds, type: kind, repeat: expr, repeat-expr: last_kind + 1}
  kind:
    seq:
      - {id: name, type: str, size: 4}
      - {id: last_resource, type: s2}
      - {id: ofs_resources, type: u2}
    instances:
      resources: {pos: _root.map.ofs_types + ofs_resources, type: resource, repeat: expr, repeat-expr: last_resource + 1}
  resource:
    seq:
      - {id: number, type: s2, doc: 'From C000h, it holds the type and number of the resource that owns it.'}
      - {id: ofs_name, type: u2}
      - {id: reserved, type: b1}
      - {id: in_system_heap, type: b1}
      - {id: is_purgeable, type: b1}
      - {id: is_locked, type: b1}
      - {id: is_protected, type: b1}
      - {id: is_preloaded, type: b1}
      - {id: is_changed, type: b1}
      - {id: is_compressed, type: b1}
      - {id: ofs_record, type: b24}
      - {id: handle, type: u4, doc: Used only in memory.}
    instances:
      has_name: {value: ofs_name != 0xffff}
      name: {pos: _root.map.ofs_names + ofs_name, type: name, if: has_name}
      record: {io: _root._io, pos: _root.ofs_data + ofs_record, type: record}
  name:
    seq:
      - {id: len_text, type: u1}
      - {id: text, type: str, size: len_text}
  record:
    seq:
      - {id: len_body, type: u4}
      - {id: body, size: len_body}
