meta:
  id: zip
  title: ZIP archive
  file-extension: zip
  endian: le
  bit-endian: le
  encoding: ISO-8859-1
doc: |
  Members that each follow a header, then a directory of them, then a record that says where the directory is.
  Without that record, as in a download that stopped early, the members are found by their own headers.
doc-ref: https://pkware.cachefly.net/webdocs/casestudies/APPNOTE.TXT
-psx:
  family: foreign
  evidence: tool
  detect:
    magic: {any-of: [[PK, 3, 4], [PK, 5, 6], [PK, 7, 8, PK, 3, 4], [PK00PK, 3, 4]]}
  checks:
    - {that: has_directory, else: its directory is missing}
  members:
    each: 'has_directory ? directory.map(_.file) : loose_files.where(_.is_there).map(_.file)'
    if: not _.name.ends_with('/') and not _.name.ends_with('\')
    name: recoded(_.name, 'cp437')
    offset: _.ofs_body
    size: _.len_body
    special: _.is_special
    modified: >-
      _.len_extras >= 4 and _.extras.list.any(_.has_time)
      ? _.extras.list.where(_.has_time).first.modified : dos_time(_.modified)
    codec:
      - {use: deflate, if: _.method == method::deflate, size: _.len_unpacked}
      - {use: bzip2, if: _.method == method::bzip2, size: _.len_unpacked}
      - {use: zip_lzma, if: _.method == method::lzma and _.is_variant_1, size: _.len_unpacked}
      - {use: zstd, if: _.method == method::zstd, size: _.len_unpacked}
      - {use: xz, if: _.method == method::xz, size: _.len_unpacked}
    checksum: {use: crc32, equals: _.crc}
    unreadable:
      - {if: _.is_encrypted, because: 'is encrypted, which is not supported'}
      - {if: _.volume != 0 or is_split, because: 'is part of a split archive, which is not supported'}
      - if: _.method == method::lzma and not _.is_variant_1
        because: uses LZMA with no end code, which is not supported
      - if: '[0, 8, 12, 14, 93, 95].all(_ != _outer.method.to_i)'
        because: uses method {_.method.to_i}{_.method_name}, which is not supported
seq:
  - {id: signature, contents: PK}
instances:
  end_search:
    pos: 0
    type: end_place(_io.size - 22 - _index)
    repeat: until
    repeat-until: _.is_found or _.offset <= 0 or _index >= 0xffff
    doc: The places tried, backwards from the end, since a comment of any length follows the end record.
  has_directory: {value: end_search.last.is_found}
  ofs_end: {value: end_search.last.offset}
  end: {pos: ofs_end, type: end_record, if: has_directory}
  locator: {pos: ofs_end - 20, type: zip64_locator, if: has_directory and ofs_end >= 76}
  is_zip64: {value: has_directory and ofs_end >= 76 and locator.signature == 0x07064b50}
  end64: {pos: locator.ofs_end, type: zip64_end_record, if: is_zip64}
  is_split: {value: 'has_directory and (is_zip64 ? end64.volume : end.volume) != 0'}
  directory:
    pos: 'is_zip64 ? end64.ofs_directory : end.ofs_directory'
    type: entry
    repeat: expr
    repeat-expr: 'is_zip64 ? end64.num_entries : end.num_entries'
    if: has_directory
  loose_files:
    pos: 0
    type: 'loose_file(_index == 0 ? 0 : loose_files[_index - 1].ofs_next)'
    repeat: until
    repeat-until: not _.is_there
    if: not has_directory
types:
  end_place:
    params:
      - {id: offset, type: s8}
    instances:
      signature: {pos: offset, type: u4, if: offset >= 0}
      is_found: {value: offset >= 0 and signature == 0x06054b50}
  end_record:
    seq:
      - {id: signature, contents: [PK, 5, 6]}
      - {id: volume, type: u2}
      - {id: directory_volume, type: u2}
      - {id: num_entries_in_volume, type: u2}
      - {id: num_entries, type: u2}
      - {id: len_directory, type: u4}
      - {id: ofs_directory, type: u4}
      - {id: len_comment, type: u2}
      - {id: comment, type: str, size: 'len_comment < _io.size - _io.pos ? len_comment : _io.size - _io.pos'}
  zip64_locator:
    seq:
      - {id: signature, type: u4}
      - {id: end_volume, type: u4}
      - {id: ofs_end, type: u8}
      - {id: num_volumes, type: u4}
  zip64_end_record:
    seq:
      - {id: signature, contents: [PK, 6, 6]}
      - {id: len_record, type: u8}
      - {id: made_by, type: u2}
      - {id: version_needed, type: u2}
      - {id: volume, type: u4}
      - {id: directory_volume, type: u4}
      - {id: num_entries_in_volume, type: u8}
      - {id: num_entries, type: u8}
      - {id: len_directory, type: u8}
      - {id: ofs_directory, type: u8}
  entry:
    seq:
      - {id: signature, contents: [PK, 1, 2]}
      - {id: version, type: u1}
      - {id: system, type: u1, doc: '0 for DOS, 3 for Unix.'}
      - {id: file, type: 'file(true, system == 3, 0)'}
  loose_file:
    params:
      - {id: offset, type: s8}
    instances:
      signature: {pos: offset, type: u4, if: offset + 30 <= _io.size}
      file: {pos: offset + 4, type: 'file(false, false, offset)', if: offset + 30 <= _io.size and signature == 0x04034b50}
      is_there:
        value: offset + 30 <= _io.size and signature == 0x04034b50 and (file.len_body > 0 or not file.has_descriptor)
      ofs_next: {value: '(is_there ? file.ofs_body + file.len_body : 0).as<s8>'}
  file:
    doc: What the directory and a member's own header have in common, after their signatures.
    params:
      - {id: is_listed, type: bool}
      - {id: is_unix, type: bool}
      - {id: ofs_loose, type: s8}
    seq:
      - {id: version_needed, type: u2}
      - {id: is_encrypted, type: b1}
      - {id: is_variant_1, type: b1, doc: For LZMA it means that there is an end code.}
      - {id: is_variant_2, type: b1}
      - {id: has_descriptor, type: b1, doc: 'The CRC and sizes follow the data, and are zero in its own header.'}
      - {id: other_flags, type: b7}
      - {id: is_utf8, type: b1}
      - {id: reserved_flags, type: b4}
      - {id: method, type: u2, enum: method}
      - {id: modified, type: u4, doc: MS-DOS time and date.}
      - {id: crc, type: u4}
      - {id: len_body32, type: u4, doc: FFFFFFFFh if it is in the ZIP64 extra field; likewise the other two.}
      - {id: len_unpacked32, type: u4}
      - {id: len_name, type: u2}
      - {id: len_extras, type: u2}
      - {id: len_comment, type: u2, if: is_listed}
      - {id: first_volume, type: u2, if: is_listed}
      - {id: internal_attributes, type: u2, if: is_listed}
      - {id: dos_attributes, type: u2, if: is_listed}
      - {id: unix_mode, type: u2, if: is_listed}
      - {id: ofs_header32, type: u4, if: is_listed}
      - {id: name, type: str, size: len_name}
      - {id: extras, type: extras, size: len_extras}
      - {id: comment, type: str, size: len_comment, if: is_listed}
    instances:
      volume: {value: 'is_listed and first_volume != 0xffff ? first_volume : 0'}
      is_unpacked_wide: {value: len_unpacked32 == 0xffffffff}
      is_body_wide: {value: len_body32 == 0xffffffff}
      len_unpacked: {value: 'is_unpacked_wide ? extras.zip64[0] : len_unpacked32'}
      len_body: {value: 'is_body_wide ? extras.zip64[is_unpacked_wide.to_i] : len_body32'}
      ofs_header:
        value: >-
          not is_listed ? ofs_loose
          : ofs_header32 == 0xffffffff ? extras.zip64[is_unpacked_wide.to_i + is_body_wide.to_i] : ofs_header32
      own_lengths:
        io: _root._io
        pos: ofs_header + 26
        type: u2
        repeat: expr
        repeat-expr: 2
        doc: Of the name and the extra fields in the member's own header, which may differ from the directory's.
      ofs_body: {value: 'ofs_header + 30 + own_lengths[0] + own_lengths[1]'}
      is_special: {value: is_unix and unix_mode >> 12 != 0 and unix_mode >> 12 != 8 and unix_mode >> 12 != 1}
      method_name:
        value: >-
          method == method::shrink ? " (Shrink)" : method == method::implode ? " (Implode)"
          : method == method::deflate64 ? " (Deflate64)" : method == method::ppmd ? " (PPMd)"
          : method.to_i >= 2 and method.to_i <= 5 ? " (Reduce)" : ""
  extras:
    seq:
      - id: list
        type: 'extra(_index == 0 ? 0 : list[_index - 1].zip64_index, _index)'
        repeat: until
        repeat-until: _io.size - _io.pos < 4
        if: _io.size >= 4
    instances:
      zip64: {value: 'list[list.last.zip64_index].numbers'}
  extra:
    params:
      - {id: zip64_before, type: u4}
      - {id: index, type: u4}
    seq:
      - {id: tag, type: u2}
      - {id: len_data, type: u2}
      - {id: numbers, type: u8, repeat: expr, repeat-expr: len_data / 8, if: tag == 1, doc: ZIP64 sizes and offset.}
      - {id: time_flags, type: u1, if: has_time}
      - {id: modified, type: u4, if: has_time, doc: Seconds since 1970.}
      - {id: data, size: 'len_rest < _io.size - _io.pos ? len_rest : _io.size - _io.pos'}
    instances:
      has_time: {value: tag == 0x5455 and len_data >= 5}
      len_rest: {value: 'tag == 1 ? len_data % 8 : has_time ? len_data - 5 : len_data'}
      zip64_index: {value: '(tag == 1 ? index : zip64_before).as<u4>'}
enums:
  method: {0: stored, 1: shrink, 6: implode, 8: deflate, 9: deflate64, 12: bzip2, 14: lzma, 93: zstd, 95: xz, 98: ppmd}
