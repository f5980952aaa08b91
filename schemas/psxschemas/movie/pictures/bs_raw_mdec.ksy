meta:
  id: bs_raw_mdec
  title: MDEC codes
  endian: le
doc: |
  What a BS picture expands to: the chip's command, then its 16-bit codes. No game is known to store this.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  evidence: spec
  detect:
    require: num_words > 0 and num_words % 32 == 0 and _io.size == 4 + num_words * 4
  bitstream: {data: data, plain: true, trial: true}
seq:
  - {id: num_words, type: u2, doc: 'The size of the MDEC codes in 32-bit words, rounded up to a multiple of 32.'}
  - {id: signature, contents: [0, 0x38]}
  - {id: data, size: num_words * 4, doc: Padded with FE00h.}
