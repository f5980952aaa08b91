meta:
  id: rar13
  title: RAR 1.3 archive
  file-extension: rar
  endian: le
  bit-endian: le
  encoding: ISO-8859-1
doc: The format of RAR 1.402. Only stored members can be read.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: spec
  members:
    each: files
    if: _.attributes & 0x10 == 0
    name: recoded(_.name, 'cp437')
    body: _.body
    modified: dos_time(_.modified)
    checksum: {use: rotating_sum16, equals: _.checksum}
    unreadable:
      - {if: _.is_encrypted, because: 'is encrypted, which is not supported', size: _.len_unpacked}
      - {if: _.goes_on or _.is_continuation, because: 'is split across volumes, which is not supported', size: _.len_unpacked}
      - {if: _.method != 0, because: 'uses RAR 1.3 method {_.method}, which is not supported', size: _.len_unpacked}
seq:
  - {id: signature, contents: RE~^}
  - {id: len_header, type: u2}
  - {id: is_volume, type: b1}
  - {id: has_comment, type: b1}
  - {id: unknown_flags, type: b3}
  - {id: has_extension, type: b1}
  - {id: spare_flags, type: b2}
  - {id: len_comment, type: u2, if: has_comment}
  - {id: comment, size: len_comment, if: has_comment}
  - {id: len_extension, type: u2, if: has_extension}
  - {id: extension, size: len_extension, if: has_extension}
  - {id: spare, size: len_header - _io.pos}
  - {id: files, type: file(_io.pos), repeat: eos}
types:
  file:
    params:
      - {id: start, type: u8}
    seq:
      - {id: len_body, type: u4}
      - {id: len_unpacked, type: u4}
      - {id: checksum, type: u2}
      - {id: len_header, type: u2}
      - {id: modified, type: u4, doc: MS-DOS time and date.}
      - {id: attributes, type: u1}
      - {id: is_continuation, type: b1}
      - {id: goes_on, type: b1}
      - {id: is_encrypted, type: b1}
      - {id: has_comment, type: b1}
      - {id: spare_flags, type: b4}
      - {id: version, type: u1}
      - {id: len_name, type: u1}
      - {id: method, type: u1, doc: '0 is stored, and 1 to 5 run from fastest to best.'}
      - {id: len_comment, type: u2, if: has_comment}
      - {id: comment, size: len_comment, if: has_comment}
      - {id: name, type: str, size: len_name}
      - {id: spare, size: start + len_header - _io.pos}
      - {id: body, size: len_body}
