meta:
  id: bs_24_bit
  title: BS picture with the id 3000h
  endian: le
doc: A frame of `str_princess_maker`. Its id is the MDEC's command for 24-bit output.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: ['Princess Maker: Yumemiru Yousei']
  evidence: spec
  detect:
    require: version >= 1 and version <= 3 and scale < 64 and num_words > 0
  bitstream: {data: data, version: version, scale: scale, trial: true}
seq:
  - {id: num_words, type: u2, doc: 'The size of the MDEC codes in 32-bit words, rounded up to a multiple of 32.'}
  - {id: signature, contents: [0, 0x30]}
  - {id: scale, type: u2, doc: The quantisation scale.}
  - {id: version, type: u2, doc: Version 3 stores each DC value as a difference from the one before.}
  - {id: data, size-eos: true, doc: 'Huffman codes in 16-bit words, from the top bit of each.'}
