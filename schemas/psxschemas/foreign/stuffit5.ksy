meta:
  id: stuffit5
  title: StuffIt 5 archive
  file-extension: [sit, sea]
  endian: be
  encoding: ISO-8859-1
doc: |
  A tree of linked entries, from a Mac or from Windows. Only stored members can be read. A resource fork comes out
  under its file's name with `.rsrc` added.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  checks:
    - {that: "checksum_around('crc16', _io.part(0, len_header), 0x62, 2) == header_crc", else: its header does not match its CRC}
  members:
    each: links
    folder: "_.entry.is_folder ? mac_name(_.entry.name) : ''"
    children: {if: _.entry.is_folder, each: _.children}
    members:
      each: '_.entry.has_resource ? [_.entry.data, _.entry.resource] : [_.entry.data]'
      if: _.len_unpacked > 0 or not _outer.entry.has_resource
      name: "mac_name(_outer.entry.name) + (_index == 1 ? '.rsrc' : '')"
      offset: '_outer.entry.ofs_forks + (_index == 0 and _outer.entry.has_resource ? _outer.entry.resource.len_body : 0)'
      size: _.len_body
      modified: mac_time(_outer.entry.modified)
      checksum: {use: crc16, equals: _.crc}
      unreadable:
        - if: >-
            checksum_around('crc16', _io.part(_outer.offset, _outer.entry.len_header), 0x20, 2)
            != _outer.entry.header_crc
          because: its header does not match its CRC
        - {if: _outer.entry.flags & 0x20 != 0, because: 'is encrypted, which is not supported', size: _.len_unpacked}
        - if: _.method != 0 and _.len_unpacked > 0
          because: uses StuffIt method {_.method}, which is not supported
          size: _.len_unpacked
seq:
  - {id: signature, contents: StuffIt (c)1997}
  - {id: notice, type: strz, size: 67}
  - {id: version, type: u1}
  - {id: flags, type: u1, doc: Bit 7 marks an encrypted archive.}
  - {id: len_archive, type: u4}
  - {id: ofs_first, type: u4}
  - {id: num_entries, type: u2, doc: In the root folder.}
  - {id: len_header, type: u4}
  - {id: header_crc, type: u2}
  - id: links
    type: 'link(_index == 0 ? ofs_first : links[_index - 1].entry.ofs_next)'
    repeat: expr
    repeat-expr: num_entries
types:
  link:
    params:
      - {id: offset, type: u4}
    instances:
      entry: {pos: offset, type: entry(offset)}
      children:
        pos: entry.ofs_first_child
        type: 'link(_index == 0 ? entry.ofs_first_child : children[_index - 1].entry.ofs_next)'
        repeat: expr
        repeat-expr: entry.num_children
        if: entry.is_folder and entry.num_children > 0
  entry:
    params:
      - {id: offset, type: u4}
    seq:
      - {id: signature, contents: [0xa5, 0xa5, 0xa5, 0xa5]}
      - {id: system, type: u1, doc: '1 Mac, 3 Windows.'}
      - {id: unknown_05, type: u1}
      - {id: len_header, type: u2}
      - {id: flags, type: u2, doc: 'Bit 3 marks a comment, bit 5 encryption, and bit 6 a folder.'}
      - {id: created, type: u4, doc: Seconds since 1904.}
      - {id: modified, type: u4}
      - {id: ofs_previous, type: u4}
      - {id: ofs_next, type: u4}
      - {id: ofs_parent, type: u4}
      - {id: len_name, type: u2}
      - {id: header_crc, type: u2}
      - {id: ofs_first_child, type: u4, if: is_folder}
      - {id: len_folder, type: u4, if: is_folder}
      - {id: unknown_2a, type: u4, if: is_folder}
      - {id: num_children, type: u2, if: is_folder}
      - {id: data, type: fork, if: not is_folder}
      - {id: name, type: str, size: len_name}
      - {id: len_comment, type: u2, if: has_comment}
      - {id: comment_flags, type: u2, if: has_comment}
      - {id: comment, type: str, size: offset + len_header - _io.pos}
      - {id: system_flags, type: u2}
      - {id: system_crc, type: u2}
      - {id: file_type, type: str, size: 4, if: is_mac}
      - {id: creator, type: str, size: 4, if: is_mac}
      - {id: finder_flags, type: u2, if: is_mac}
      - {id: windows_attributes, type: u4, if: not is_mac}
      - {id: unknown_system_data, size: 'is_mac ? 22 : 24'}
      - {id: resource, type: fork, if: has_resource}
    instances:
      is_mac: {value: system == 1}
      is_folder: {value: flags & 0x40 != 0}
      has_comment: {value: flags & 8 != 0}
      has_resource: {value: not is_folder and system_flags & 1 != 0}
      ofs_forks: {value: 'offset + len_header + (is_mac ? 0x24 : 0x20) + (has_resource ? 14 + resource.len_key : 0)'}
  fork:
    seq:
      - {id: len_unpacked, type: u4}
      - {id: len_body, type: u4}
      - {id: crc, type: u2}
      - {id: unknown_0a, type: u2}
      - {id: method, type: u1, doc: '0 stored, 13 LZ with Huffman codes, 15 Arsenic.'}
      - {id: len_key, type: u1}
      - {id: key, size: len_key}
