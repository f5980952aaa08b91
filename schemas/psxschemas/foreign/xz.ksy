meta:
  id: xz
  title: XZ compressed file
  file-extension: xz
  endian: le
  bit-endian: le
  imports: [shared/leb128]
doc: Blocks of LZMA2 chunks with optional filters, then an index of them. Several streams may be joined.
doc-ref: https://tukaani.org/xz/format.html
-psx:
  family: foreign
  evidence: tool
  members: {body: _io, codec: xz}
seq:
  - {id: signature, contents: [0xfd, 7zXZ, 0]}
  - {id: reserved, type: u1}
  - {id: check, type: u1, enum: check}
  - {id: header_crc, type: u4}
instances:
  parts: {pos: 12, type: part, repeat: until, repeat-until: _.header_words == 0, doc: Of the first stream.}
  len_check: {value: 'check == check::none ? 0 : 4 << ((check.to_i - 1) / 3)'}
types:
  part:
    seq:
      - {id: header_words, type: u1, doc: 0 for the index.}
      - {id: block, type: block(header_words * 4 + 3), if: header_words != 0}
      - {id: index, type: index, if: header_words == 0}
  block:
    params:
      - {id: len_header, type: u4}
    seq:
      - {id: header, type: block_header, size: len_header - 4}
      - {id: header_crc, type: u4}
      - {id: chunks, type: chunk, repeat: until, repeat-until: _.control == 0}
      - {id: padding, size: (4 - _io.pos % 4) % 4}
      - {id: checksum, size: _root.len_check}
  block_header:
    seq:
      - {id: last_filter, type: b2}
      - {id: reserved, type: b4}
      - {id: has_len_packed, type: b1}
      - {id: has_len_unpacked, type: b1}
      - {id: len_packed, type: leb128, if: has_len_packed}
      - {id: len_unpacked, type: leb128, if: has_len_unpacked}
      - {id: filters, type: filter, repeat: expr, repeat-expr: last_filter + 1}
  filter:
    seq:
      - {id: kind, type: leb128, doc: '21h for LZMA2, 3 for delta, 4 to 11 for the branches of a processor.'}
      - {id: len_properties, type: leb128}
      - {id: properties, size: len_properties.value, doc: 'The dictionary size, distance less 1, or start offset.'}
  chunk:
    seq:
      - {id: control, type: u1, doc: '0 ends the block, 1 and 2 are stored; from 80h, bits 5 and 6 say what is reset.'}
      - {id: len_unpacked_less_1, type: u2be, if: control >= 0x80, doc: The low 16 bits; `control` has 5 more.}
      - {id: len_body_less_1, type: u2be, if: control != 0}
      - {id: properties, type: u1, if: control >= 0xc0}
      - {id: body, size: len_body_less_1 + 1, if: control != 0}
  index:
    seq:
      - {id: num_records, type: leb128}
      - {id: records, type: record, repeat: expr, repeat-expr: num_records.value}
      - {id: padding, size: (4 - _io.pos % 4) % 4}
      - {id: crc, type: u4}
      - {id: footer_crc, type: u4}
      - {id: index_words_less_1, type: u4}
      - {id: reserved, type: u1}
      - {id: check, type: u1, enum: check}
      - {id: signature, contents: YZ}
  record:
    seq:
      - {id: len_block, type: leb128, doc: Without its padding.}
      - {id: len_unpacked, type: leb128}
enums:
  check: {0: none, 1: crc32, 4: crc64, 10: sha256}
