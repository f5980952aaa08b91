meta:
  id: arj
  title: ARJ archive
  file-extension: arj
  endian: le
  bit-endian: le
  encoding: ISO-8859-1
doc: |
  A header for the archive, then one before each member, then an empty one. Members that were added as text
  come out as they are stored, with LF line ends.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  detect:
    magic: {is: [0x60, 0xea]}
    require: len_first_header <= 2600 and first_kind == 2
    proof: checksum('crc32', chunks[0].header) == chunks[0].header_crc
  checks:
    - that: chunks.all(_.len_header == 0 or checksum('crc32', _.header) == _.header_crc)
      else: a header does not match its CRC
  members:
    each: chunks
    if: _.len_header != 0 and (_.header.kind.to_i < 2 or _.header.kind == kind::unix_special)
    name: recoded(_.header.name, 'cp437')
    body: _.body
    special: _.header.kind == kind::unix_special
    modified: '_.header.system == 2 or _.header.system == 8 ? _.header.modified : dos_time(_.header.modified)'
    codec:
      - {use: lha_static, if: _.header.method > 0 and _.header.method < 4, size: _.header.len_unpacked, with: {count-bits: 5}}
      - {use: arj_fastest, if: _.header.method == 4, size: _.header.len_unpacked}
    checksum: {use: crc32, equals: _.header.crc}
    unreadable:
      - {if: _.header.is_garbled, because: 'is encrypted, which is not supported', size: _.header.len_unpacked}
      - if: _.header.goes_on or _.header.is_continuation
        because: is split across volumes, which is not supported
        size: _.header.len_unpacked
      - if: _.header.method > 4
        because: uses method {_.header.method}, which is not supported
        size: _.header.len_unpacked
seq:
  - {id: chunks, type: chunk, repeat: until, repeat-until: _.len_header == 0}
instances:
  len_first_header: {pos: 2, type: u2}
  first_kind: {pos: 10, type: u1}
types:
  chunk:
    seq:
      - {id: signature, contents: [0x60, 0xea]}
      - {id: len_header, type: u2}
      - {id: header, type: header, size: len_header, if: len_header != 0}
      - {id: header_crc, type: u4, if: len_header != 0}
      - {id: extensions, type: extension, repeat: until, repeat-until: _.len_data == 0, if: len_header != 0}
      - {id: body, size: header.len_body, if: len_header != 0 and header.kind != kind::archive}
  header:
    seq:
      - {id: len_fixed, type: u1, valid: {min: 0x1e}}
      - {id: version, type: u1}
      - {id: version_needed, type: u1}
      - {id: system, type: u1, doc: '0 MS-DOS, 2 Unix, 3 Amiga, 4 Mac, 5 OS/2, 8 NeXT, 10 and 11 Windows.'}
      - {id: is_garbled, type: b1}
      - {id: has_ansi_names, type: b1}
      - {id: goes_on, type: b1, doc: In the next volume.}
      - {id: is_continuation, type: b1, doc: 'For the archive: it has data for error correction.'}
      - {id: has_forward_slashes, type: b1}
      - {id: is_backup, type: b1}
      - {id: is_secured, type: b1}
      - {id: has_two_names, type: b1}
      - {id: method, type: u1, doc: 'For the archive: its security version.'}
      - {id: kind, type: u1, enum: kind}
      - {id: reserved, type: u1}
      - {id: modified, type: u4, doc: 'MS-DOS time and date, or from Unix seconds. For the archive: its creation.'}
      - {id: len_body, type: u4, doc: 'For the archive: its last change.'}
      - {id: len_unpacked, type: u4, doc: 'For a secured archive: its size.'}
      - {id: crc, type: u4, doc: 'For a secured archive: where its envelope is.'}
      - {id: ofs_base_name, type: u2}
      - {id: attributes, type: u2, doc: 'For a secured archive: the size of its envelope.'}
      - {id: first_chapter, type: u1, doc: 'For the archive: its encryption version.'}
      - {id: last_chapter, type: u1}
      - {id: ofs_in_whole, type: u4, if: len_fixed >= 0x22, doc: 'For the archive: its protection factor and more flags.'}
      - {id: accessed, type: u4, if: len_fixed >= 0x2e}
      - {id: created, type: u4, if: len_fixed >= 0x2e}
      - {id: len_whole, type: u4, if: len_fixed >= 0x2e}
      - {id: spare, size: len_fixed - _io.pos}
      - {id: name, type: strz}
      - {id: comment, type: strz}
  extension:
    seq:
      - {id: len_data, type: u2}
      - {id: data, size: len_data}
      - {id: crc, type: u4, if: len_data != 0}
enums:
  kind: {0: binary, 1: text, 2: archive, 3: folder, 4: volume_label, 5: chapter, 6: unix_special}
