meta:
  id: rpm
  title: RPM package
  file-extension: [rpm, spm]
  endian: be
  encoding: UTF-8
doc: Two tables of tagged values, and then a cpio archive, which is most often compressed.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  members:
    body: payload
    name: name + '.cpio'
    codec:
      - {use: gzip, if: payload_start == 0x1f8b}
      - {use: bzip2, if: payload_start == 0x425a}
      - {use: xz, if: payload_start == 0xfd37}
      - {use: lzma, if: payload_start == 0x5d00}
      - {use: zstd, if: payload_start == 0x28b5}
seq:
  - {id: signature, contents: [0xed, 0xab, 0xee, 0xdb]}
  - {id: major_version, type: u1}
  - {id: minor_version, type: u1}
  - {id: is_source, type: u2}
  - {id: architecture, type: u2}
  - {id: name, type: strz, size: 66}
  - {id: system, type: u2}
  - {id: signature_kind, type: u2}
  - {id: reserved, size: 16}
  - {id: signatures, type: table}
  - {id: padding, size: (8 - _io.pos % 8) % 8}
  - {id: information, type: table}
  - {id: payload, size-eos: true}
instances:
  payload_start: {pos: 0x60 + signatures.len_table + padding.size + information.len_table, type: u2}
types:
  table:
    seq:
      - {id: signature, contents: [0x8e, 0xad, 0xe8, 1]}
      - {id: reserved, type: u4}
      - {id: num_items, type: u4}
      - {id: len_store, type: u4}
      - {id: items, type: item, repeat: expr, repeat-expr: num_items}
      - {id: store, type: store, size: len_store}
    instances:
      len_table: {value: 16 + num_items * 16 + len_store}
  store:
    seq:
      - {id: data, size-eos: true}
  item:
    seq:
      - {id: tag, type: u4}
      - {id: kind, type: u4, enum: kind}
      - {id: ofs_value, type: u4}
      - {id: count, type: u4}
    instances:
      numbers:
        io: _parent.store._io
        pos: ofs_value
        type: {switch-on: kind, cases: {'kind::int16': u2, 'kind::int32': u4, 'kind::int64': u8, _: u1}}
        repeat: expr
        repeat-expr: count
        if: kind.to_i >= 1 and kind.to_i <= 5
      texts:
        io: _parent.store._io
        pos: ofs_value
        type: strz
        repeat: expr
        repeat-expr: count
        if: kind == kind::text or kind == kind::texts or kind == kind::translations
      data: {io: _parent.store._io, pos: ofs_value, size: count, if: kind == kind::binary}
enums:
  kind: {0: nothing, 1: character, 2: int8, 3: int16, 4: int32, 5: int64, 6: text, 7: binary, 8: texts, 9: translations}
