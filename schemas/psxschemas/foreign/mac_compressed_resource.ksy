meta:
  id: mac_compressed_resource
  title: Mac compressed resource
  endian: be
doc: A resource that a `dcmp` resource unpacks when it is loaded. Its header is read, but it is not unpacked.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: spec
  detect: {require: kind == 8 or kind == 9}
seq:
  - {id: signature, contents: [0xa8, 0x9f, 0x65, 0x72]}
  - {id: len_header, type: u2}
  - {id: kind, type: u1}
  - {id: attributes, type: u1, doc: Always 1.}
  - {id: len_unpacked, type: u4}
  - {id: working_buffer_fraction, type: u1, if: kind == 8}
  - {id: len_expansion_buffer, type: u1, if: kind == 8}
  - {id: decompressor, type: s2, doc: The number of its `dcmp` resource.}
  - {id: parameters, size: 'kind == 8 ? 2 : 4'}
  - {id: stream, size-eos: true}
