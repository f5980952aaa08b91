meta:
  id: gzip
  title: gzip compressed file
  file-extension: [gz, gzip]
  endian: le
  bit-endian: le
  encoding: ISO-8859-1
doc: One Deflate stream with a header, and after it a CRC-32 and the size. Several may be joined.
doc-ref: https://www.rfc-editor.org/rfc/rfc1952
-psx:
  family: foreign
  evidence: tool
  detect: {require: reserved == 0}
  members: {body: _io, name: "has_name ? recoded(name) : ''", modified: modified, codec: gzip}
seq:
  - {id: signature, contents: [0x1f, 0x8b]}
  - {id: method, contents: [8], doc: Deflate.}
  - {id: is_text, type: b1}
  - {id: has_header_crc, type: b1}
  - {id: has_extra, type: b1}
  - {id: has_name, type: b1}
  - {id: has_comment, type: b1}
  - {id: reserved, type: b3}
  - {id: modified, type: u4, doc: 'Seconds since 1970, or 0.'}
  - {id: effort, type: u1, doc: '2 for the best compression, 4 for the fastest.'}
  - {id: system, type: u1, doc: '0 for DOS, 3 for Unix, 255 for unknown.'}
  - {id: len_extra, type: u2, if: has_extra}
  - {id: extra, size: len_extra, if: has_extra}
  - {id: name, type: strz, if: has_name}
  - {id: comment, type: strz, if: has_comment}
  - {id: header_crc, type: u2, if: has_header_crc}
  - {id: stream, size-eos: true, doc: 'The Deflate data, then the CRC-32 and size of the content.'}
