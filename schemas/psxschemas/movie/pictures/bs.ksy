meta:
  id: bs
  title: BS picture, versions 1 to 3
  file-extension: bs
  endian: le
doc: One MDEC picture with Huffman coding, alone or as a movie's frame. It does not store its width and height.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  evidence: real
  detect:
    require: version >= 1 and version <= 3 and scale < 64 and num_words > 0
  bitstream: {data: data, version: version, scale: scale}
seq:
  - {id: num_words, type: u2, doc: 'The size of the MDEC codes in 32-bit words, rounded up to a multiple of 32.'}
  - {id: signature, contents: [0, 0x38]}
  - {id: scale, type: u2, doc: The quantisation scale.}
  - {id: version, type: u2, doc: Version 3 stores each DC value as a difference from the one before.}
  - {id: data, size-eos: true, doc: 'Huffman codes in 16-bit words, from the top bit of each.'}
