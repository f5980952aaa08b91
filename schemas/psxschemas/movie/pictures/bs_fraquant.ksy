meta:
  id: bs_fraquant
  title: BS picture with a fractional scale
  file-extension: bs
  endian: le
doc: The scale multiplies the quantiser's table, whose steps then overflow in 8 bits.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [The X-Files, 'Eagle One: Harrier Attack', Blue's Big Musical]
  evidence: spec
  detect:
    require: version >= 1 and version <= 3 and scale >= 0x8000 and num_words > 0
  bitstream: {data: data, version: version, factor: scale & 0x7fff}
seq:
  - {id: num_words, type: u2, doc: 'The size of the MDEC codes in 32-bit words, rounded up to a multiple of 32.'}
  - {id: signature, contents: [0, 0x38]}
  - {id: scale, type: u2, doc: 8000h plus the scale in 512ths.}
  - {id: version, type: u2, doc: Version 3 stores each DC value as a difference from the one before.}
  - {id: data, size-eos: true, doc: 'Huffman codes in 16-bit words, from the top bit of each.'}
