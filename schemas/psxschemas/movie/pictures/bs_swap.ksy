meta:
  id: bs_swap
  title: BS picture, swapped
  endian: le
doc: The first two words of the codes are exchanged, and only the end code tells version 2 from 3.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: ['Star Wars: Rebel Assault II', BallBlazer Champions]
  evidence: spec
  detect:
    require: noise > 3 and scale < 64 and num_words > 0
  bitstream: {data: 'joined(first_word, second_word, data)', scale: scale, trial: true}
seq:
  - {id: num_words, type: u2, doc: 'The size of the MDEC codes in 32-bit words, rounded up to a multiple of 32.'}
  - {id: signature, contents: [0, 0x38]}
  - {id: scale, type: u2, doc: The quantisation scale.}
  - {id: noise, type: u2, doc: Random.}
  - {id: second_word, size: 2}
  - {id: first_word, size: 2}
  - {id: data, size-eos: true}
