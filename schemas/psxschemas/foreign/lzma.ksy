meta:
  id: lzma
  title: LZMA compressed file
  file-extension: lzma
  endian: le
doc: The format of the LZMA SDK. It has no signature and no checksum.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  detect:
    require: >-
      properties < 225 and first_byte == 0 and dictionary_size >= 0x1000 and dictionary_size % 0x400 == 0
      and len_unpacked >= -1 and len_unpacked != 0 and len_unpacked < 0x100000000
      and (properties == 0x5d or len_unpacked == -1)
    proof: unpacks('lzma', _io)
  members: {body: _io, codec: lzma}
seq:
  - {id: properties, type: u1}
  - {id: dictionary_size, type: u4}
  - {id: len_unpacked, type: s8, doc: 'Or -1, where an end code marks the end.'}
  - {id: first_byte, type: u1, doc: The range coder always starts with 0.}
  - {id: stream, size-eos: true}
instances:
  literal_context_bits: {value: properties % 9}
  literal_position_bits: {value: properties / 9 % 5}
  position_bits: {value: properties / 45}
