meta:
  id: rar
  title: RAR 1.5 to 4 archive
  file-extension: rar
  endian: le
  encoding: ISO-8859-1
doc: A chain of blocks, each a header and perhaps data. Only stored members can be read.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  checks:
    - {that: not blocks.last.hides_the_rest, else: 'its directory is encrypted, which is not supported'}
    - that: >-
        blocks.all(_.kind != kind::file or _.flags & 8 != 0
        or checksum('crc32', _io.part(_._offset + 2, _.len_header - 2)) & 0xffff == _.header_crc)
      else: a header does not match its CRC
  members:
    each: blocks
    if: _.kind == kind::file and not _.file.is_folder
    name: rar_name(_.file.name)
    body: _.body
    special: _.file.system == 3 and _.file.attributes >> 12 != 8 and _.file.attributes >> 12 != 0
    modified: dos_time(_.file.modified)
    checksum: {use: crc32, equals: _.file.crc}
    unreadable:
      - {if: _.flags & 4 != 0, because: 'is encrypted, which is not supported', size: _.file.len_unpacked}
      - {if: _.flags & 3 != 0, because: 'is split across volumes, which is not supported', size: _.file.len_unpacked}
      - if: _.file.method != 0x30
        because: >-
          uses RAR {_.file.version_needed / 10}.{_.file.version_needed % 10} method {_.file.method - 0x30},
          which is not supported
        size: _.file.len_unpacked
seq:
  - {id: signature, contents: [Rar!, 0x1a, 7, 0]}
  - {id: blocks, type: block, repeat: until, repeat-until: _io.eof or _.kind == kind::end or _.hides_the_rest}
types:
  block:
    seq:
      - {id: header_crc, type: u2, doc: The low half of a CRC-32.}
      - {id: kind, type: u1, enum: kind}
      - id: flags
        type: u2
        doc: |
          For a file, from bit 0: continued from and in another volume, encrypted, has a comment, solid, three bits
          of dictionary size, 64-bit sizes, Unicode name, salt, version, more times. For the archive: volume, has a
          comment, locked, solid, new volume names, signed, has a recovery record, encrypted headers, first volume.
      - {id: len_header, type: u2}
      - {id: len_body_low, type: u4, if: has_body}
      - {id: file, type: file(flags), size: len_header - 11, if: is_file}
      - {id: header, size: len_header - 7 - 4 * has_body.to_i, if: not is_file}
      - {id: body, size: 'len_body_low + (is_file and file.is_large ? file.len_body_high * 0x100000000 : 0)', if: has_body}
    instances:
      is_file: {value: kind == kind::file or kind == kind::service}
      has_body: {value: is_file or flags & 0x8000 != 0}
      hides_the_rest: {value: kind == kind::archive and flags & 0x80 != 0}
  file:
    params:
      - {id: flags, type: u2}
    seq:
      - {id: len_unpacked_low, type: u4}
      - {id: system, type: u1, doc: '0 MS-DOS, 1 OS/2, 2 Windows, 3 Unix, 4 Mac, 5 BeOS.'}
      - {id: crc, type: u4}
      - {id: modified, type: u4, doc: MS-DOS time and date.}
      - {id: version_needed, type: u1, doc: In tenths.}
      - {id: method, type: u1, doc: '30h is stored, and 31h to 35h run from fastest to best.'}
      - {id: len_name, type: u2}
      - {id: attributes, type: u4}
      - {id: len_body_high, type: u4, if: is_large}
      - {id: len_unpacked_high, type: u4, if: is_large}
      - {id: name, type: str, size: len_name}
      - {id: comment, type: comment, if: flags & 8 != 0 and not _io.eof}
      - {id: salt, size: 8, if: flags & 0x400 != 0}
      - {id: more_times, size-eos: true}
    instances:
      is_large: {value: flags & 0x100 != 0}
      is_folder: {value: flags & 0xe0 == 0xe0 or (system < 3 and attributes & 0x10 != 0)}
      len_unpacked: {value: 'len_unpacked_low + (is_large ? len_unpacked_high * 0x100000000 : 0)'}
  comment:
    seq:
      - {id: header_crc, type: u2}
      - {id: kind, type: u1, enum: kind}
      - {id: flags, type: u2}
      - {id: len_header, type: u2}
      - {id: len_unpacked, type: u2}
      - {id: version_needed, type: u1}
      - {id: method, type: u1}
      - {id: crc, type: u2}
      - {id: data, size: len_header - 13}
enums:
  kind:
    0x73: archive
    0x74: file
    0x75: comment
    0x76: old_authenticity
    0x77: old_service
    0x78: recovery
    0x79: authenticity
    0x7a: service
    0x7b: end
