meta:
  id: zlib
  title: zlib stream
  file-extension: [zlib, zz]
  endian: be
doc: One Deflate stream with a header of two bytes, and after it an Adler-32.
doc-ref: https://www.rfc-editor.org/rfc/rfc1950
-psx:
  family: foreign
  evidence: tool
  detect:
    require: header & 0x8f20 == 0x0800 and header % 31 == 0
    proof: unpacks('zlib', _io)
  members: {body: _io, codec: zlib}
seq:
  - {id: window_bits_less_8, type: b4}
  - {id: method, type: b4, doc: 8 for Deflate.}
  - {id: effort, type: b2}
  - {id: has_dictionary, type: b1}
  - {id: check_bits, type: b5, doc: They make the header a multiple of 31.}
  - {id: stream, size-eos: true, doc: 'The Deflate data, then the Adler-32 of the content.'}
instances:
  header: {pos: 0, type: u2}
