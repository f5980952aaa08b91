meta:
  id: compact_pro
  title: Compact Pro archive
  file-extension: cpt
  endian: be
  encoding: ISO-8859-1
doc: The forks of Mac files, then a tree of their names. A resource fork comes out under its file's name with `.rsrc` added.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  detect:
    require: >-
      volume == 1 and ofs_directory >= 8 and ofs_directory + 7 < _io.size
      and directory.num_entries * 4 < _io.size - ofs_directory
    proof: >-
      checksum('crc32', _io.part(ofs_directory + 4, directory.entries.last.end - ofs_directory - 4))
      ^ 0xffffffff == directory.crc
  checks:
    - that: >-
        checksum('crc32', _io.part(ofs_directory + 4, directory.entries.last.end - ofs_directory - 4))
        ^ 0xffffffff == directory.crc
      else: its directory does not match its CRC
  members:
    each: directory.entries
    folder: "_.is_folder ? mac_name(_.name) : ''"
    children: {if: _.is_folder, each: _.children}
    members:
      each: '[false, true]'
      if: '_ ? _outer.file.len_resource > 0 : _outer.file.len_data > 0 or _outer.file.len_resource == 0'
      name: "mac_name(_outer.name) + (_ ? '.rsrc' : '')"
      offset: _outer.file.ofs_forks
      size: _outer.file.len_packed_resource + _outer.file.len_packed_data
      modified: mac_time(_outer.file.modified)
      codec:
        use: compact_pro
        size: '_ ? _outer.file.len_resource : _outer.file.len_data'
        with:
          is-resource: _
          ofs-data: _outer.file.len_packed_resource
          len-resource: _outer.file.len_resource
          len-data: _outer.file.len_data
          resource-has-lzh: _outer.file.resource_has_lzh
          data-has-lzh: _outer.file.data_has_lzh
          crc: _outer.file.crc
      unreadable:
        - {if: _outer.file.is_encrypted, because: 'is encrypted, which is not supported'}
        - {if: _outer.file.volume != volume, because: 'is split across volumes, which is not supported'}
seq:
  - {id: signature, contents: [1]}
  - {id: volume, type: u1}
  - {id: archive_id, type: u2}
  - {id: ofs_directory, type: u4}
instances:
  directory: {pos: ofs_directory, type: directory}
types:
  directory:
    seq:
      - {id: crc, type: u4, doc: 'A CRC-32 of the rest, inverted.'}
      - {id: num_entries, type: u2, doc: At every depth.}
      - {id: len_comment, type: u1}
      - {id: comment, type: str, size: len_comment}
      - id: entries
        type: 'entry(_index == 0 ? 0 : entries[_index - 1].num_so_far, _io.pos)'
        repeat: until
        repeat-until: _.num_so_far >= num_entries
  entry:
    params:
      - {id: num_before, type: u4}
      - {id: start, type: u8}
    seq:
      - {id: is_folder, type: b1}
      - {id: len_name, type: b7, valid: {min: 1}}
      - {id: name, type: str, size: len_name}
      - {id: file, type: file, if: not is_folder}
      - {id: num_inside, type: u2, if: is_folder, doc: At every depth.}
      - id: children
        type: 'entry(_index == 0 ? 0 : children[_index - 1].num_so_far, _io.pos)'
        repeat: until
        repeat-until: _.num_so_far >= num_inside
        if: is_folder and num_inside > 0
    instances:
      num_so_far: {value: '(num_before + 1 + (is_folder ? num_inside : 0)).as<u4>'}
      end: {value: '(not is_folder ? start + len_name + 46 : num_inside > 0 ? children.last.end : start + len_name + 3).as<u8>'}
  file:
    seq:
      - {id: volume, type: u1}
      - {id: ofs_forks, type: u4, doc: The resource fork is first.}
      - {id: file_type, type: str, size: 4}
      - {id: creator, type: str, size: 4}
      - {id: created, type: u4, doc: Seconds since 1904.}
      - {id: modified, type: u4}
      - {id: finder_flags, type: u2}
      - {id: crc, type: u4, doc: 'A CRC-32 of both forks, inverted.'}
      - {id: spare_flags, type: b13}
      - {id: data_has_lzh, type: b1}
      - {id: resource_has_lzh, type: b1}
      - {id: is_encrypted, type: b1}
      - {id: len_resource, type: u4}
      - {id: len_data, type: u4}
      - {id: len_packed_resource, type: u4}
      - {id: len_packed_data, type: u4}
