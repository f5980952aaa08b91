meta:
  id: stuffit
  title: Classic StuffIt archive
  file-extension: [sit, sea]
  endian: be
  encoding: ISO-8859-1
doc: |
  A tree of Mac files. In version 1 entries follow each other, and a marker ends each folder; in version 2 they
  are linked. A resource fork comes out under its file's name with `.rsrc` added.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  detect:
    magic: {at: 10, is: rLau}
    require: signature == 'SIT!' or signature.starts_with('ST')
  members:
    each: links
    if: not _.entry.is_end
    folder: "_.entry.is_folder ? mac_name(_.entry.name) : ''"
    children: {if: _.entry.is_folder, each: _.children}
    members:
      each: _.entry.forks
      if: _.len_unpacked > 0 or (not _.is_resource and _outer.entry.len_resource == 0)
      name: "mac_name(_outer.entry.name) + (_.is_resource ? '.rsrc' : '')"
      offset: _.ofs_body
      size: _.len_body
      modified: mac_time(_outer.entry.modified)
      codec:
        - {use: rle90, if: _.method == 1, size: _.len_unpacked, with: {repeats-marker: true}}
        - {use: lzw, if: _.method == 2, size: _.len_unpacked, with: {bits: 14}}
        - {use: tree_huffman, if: _.method == 3, size: _.len_unpacked}
        - {use: lha_adaptive, if: _.method == 5, size: _.len_unpacked}
      checksum: {use: crc16, equals: _.crc}
      unreadable:
        - if: checksum('crc16', _io.part(_outer.offset, 0x6e)) != _outer.entry.header_crc
          because: its header does not match its CRC
        - {if: _.method & 0x90 != 0, because: 'is encrypted, which is not supported', size: _.len_unpacked}
        - if: _.method > 3 and _.method != 5
          because: uses StuffIt method {_.method}, which is not supported
          size: _.len_unpacked
seq:
  - {id: signature, type: str, size: 4, doc: '`SIT!`, or `ST` and two more characters.'}
  - {id: num_entries, type: u2, doc: In the root folder.}
  - {id: len_archive, type: u4}
  - {id: author, contents: rLau}
  - {id: version, type: u1}
  - {id: unknown_0f, type: u1}
  - {id: ofs_first, type: u4, doc: Zero in version 1.}
  - {id: unknown_14, type: u2}
  - id: links
    type: 'link(_index != 0 ? links[_index - 1].ofs_next : is_linked ? ofs_first : 0x16)'
    repeat: expr
    repeat-expr: num_entries
instances:
  is_linked: {value: version >= 2}
types:
  link:
    params:
      - {id: offset, type: u4}
    instances:
      entry: {pos: offset, type: entry(offset)}
      ofs_children: {value: '_root.is_linked ? entry.ofs_first_child : offset + 0x70'}
      children:
        pos: ofs_children
        type: 'link(_index == 0 ? ofs_children : children[_index - 1].ofs_next)'
        repeat: until
        repeat-until: _.entry.is_end or (_root.is_linked and _index + 1 >= entry.num_children)
        if: entry.is_folder and not (_root.is_linked and entry.num_children == 0)
      ofs_next:
        value: >-
          (_root.is_linked ? entry.ofs_next : entry.is_folder ? children.last.offset + 0x70
          : offset + 0x70 + entry.len_packed_resource + entry.len_packed_data).as<u4>
  entry:
    params:
      - {id: offset, type: u4}
    seq:
      - {id: resource_method, type: u1, doc: '20h starts a folder, and 21h ends it.'}
      - {id: data_method, type: u1}
      - {id: len_name, type: u1, valid: {max: 63}}
      - {id: name, type: str, size: len_name}
      - {id: name_padding, size: '(_root.is_linked ? 31 : 63) - len_name'}
      - {id: name_crc, type: u2, if: _root.is_linked}
      - {id: unknown_24, size: 12, if: _root.is_linked}
      - {id: num_children, type: u2, if: _root.is_linked}
      - {id: ofs_previous, type: u4, if: _root.is_linked}
      - {id: ofs_next, type: u4, if: _root.is_linked}
      - {id: ofs_parent, type: u4, if: _root.is_linked}
      - {id: ofs_first_child, type: u4, if: _root.is_linked}
      - {id: file_type, type: str, size: 4}
      - {id: creator, type: str, size: 4}
      - {id: finder_flags, type: u2}
      - {id: created, type: u4, doc: Seconds since 1904.}
      - {id: modified, type: u4}
      - {id: len_resource, type: u4}
      - {id: len_data, type: u4}
      - {id: len_packed_resource, type: u4}
      - {id: len_packed_data, type: u4}
      - {id: resource_crc, type: u2}
      - {id: data_crc, type: u2}
      - {id: len_resource_padding, type: u1, doc: For encryption.}
      - {id: len_data_padding, type: u1}
      - {id: unknown_6a, size: 4}
      - {id: header_crc, type: u2}
    instances:
      is_folder: {value: data_method & 0x6f == 0x20}
      is_end: {value: data_method & 0x6f == 0x21}
      forks: {pos: 0, type: fork(_index == 1), repeat: expr, repeat-expr: 2}
  fork:
    params:
      - {id: is_resource, type: bool}
    instances:
      method: {value: 'is_resource ? _parent.resource_method : _parent.data_method'}
      ofs_body: {value: '_parent.offset + 0x70 + (is_resource ? 0 : _parent.len_packed_resource)'}
      len_body: {value: 'is_resource ? _parent.len_packed_resource : _parent.len_packed_data'}
      len_unpacked: {value: 'is_resource ? _parent.len_resource : _parent.len_data'}
      crc: {value: 'is_resource ? _parent.resource_crc : _parent.data_crc'}
