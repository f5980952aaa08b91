meta:
  id: bs_sized
  title: BS picture with its size
  file-extension: bs
  endian: le
doc: A standard picture after its width and height.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Star Wars Demolition]
  evidence: spec
  detect:
    require: >-
      version >= 1 and version <= 3 and scale < 64 and num_words > 0
      and width > 0 and width <= 1024 and height > 0 and height <= 1024
  bitstream: {data: data, version: version, scale: scale, width: width, height: height, trial: true}
seq:
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: num_words, type: u2, doc: 'The size of the MDEC codes in 32-bit words, rounded up to a multiple of 32.'}
  - {id: signature, contents: [0, 0x38]}
  - {id: scale, type: u2, doc: The quantisation scale.}
  - {id: version, type: u2, doc: Version 3 stores each DC value as a difference from the one before.}
  - {id: data, size-eos: true, doc: 'Huffman codes in 16-bit words, from the top bit of each.'}
