meta:
  id: png
  title: PNG picture
  file-extension: png
  endian: be
  encoding: ASCII
doc: No game uses it, but an edited picture returns to the console through it. `extract` copies it as it is.
doc-ref: https://www.w3.org/TR/png/
-psx:
  family: image
  evidence: tool
  image: {width: width, height: height, decoder: png}
seq:
  - {id: signature, contents: [0x89, PNG, 13, 10, 0x1a, 10, 0, 0, 0, 13, IHDR]}
  - {id: width, type: u4}
  - {id: height, type: u4}
  - {id: bits, type: u1, doc: For each channel or index.}
  - {id: color_type, type: u1, doc: 'Bit 0: indexed. Bit 1: in colour. Bit 2: with alpha.'}
  - {id: compression, type: u1}
  - {id: filter, type: u1}
  - {id: interlace, type: u1}
  - {id: header_crc, type: u4}
  - {id: chunks, size-eos: true}
