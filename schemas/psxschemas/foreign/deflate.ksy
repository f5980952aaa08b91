meta:
  id: deflate
  title: Raw Deflate stream
  file-extension: deflate
doc: LZ77 with Huffman codes, in blocks. It has no header or checksum, so only its name marks it.
doc-ref: https://www.rfc-editor.org/rfc/rfc1951
-psx:
  family: foreign
  evidence: tool
  members: {body: stream, codec: deflate}
seq:
  - {id: stream, size-eos: true}
