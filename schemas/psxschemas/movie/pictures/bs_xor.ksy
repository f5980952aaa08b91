meta:
  id: bs_xor
  title: BS picture, XORed
  endian: le
doc: Every word of the codes is XORed with a key for its version. The padding after them is not.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: ['Star Wars: Masters of Teras Kasi']
  evidence: spec
  detect:
    require: noise > 3 and scale < 64 and num_words > 0
  bitstream: {data: data, version: 'noise >= 0x8000 ? 3 : 2', scale: scale, trial: true}
seq:
  - {id: num_words, type: u2, doc: 'The size of the MDEC codes in 32-bit words, rounded up to a multiple of 32.'}
  - {id: signature, contents: [0, 0x38]}
  - {id: scale, type: u2, doc: The quantisation scale.}
  - {id: noise, type: u2, doc: 'Random, but for the top bit, which is set for version 3.'}
  - {id: data, size-eos: true, process: xor(key)}
instances:
  key: {value: 'noise >= 0x8000 ? [0x7b, 0xe6] : [0x67, 0xbe]'}
