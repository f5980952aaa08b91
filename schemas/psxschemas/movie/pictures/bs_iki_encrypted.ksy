meta:
  id: bs_iki_encrypted
  title: IKI picture, encrypted
  endian: le
doc: A `bs_iki` whose first 20h bytes are inverted, exchanged or offset.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Panekit]
  evidence: spec
  depth: image
  detect:
    require: >-
      inverted_words % 32 == 31 and width > 0 and width <= 1024 and height > 3 and height <= 1024
      and len_first_codes > 0 and len_first_codes < _io.size
  framing: {data: _io, codec: panekit_cipher, format: bs_iki}
seq:
  - {id: inverted_words, type: u2, doc: 'The size of the MDEC codes in 32-bit words, with every bit inverted.'}
  - {id: signature, contents: [0xff, 0xc7]}
  - {id: len_first_codes, type: u2}
  - {id: first_codes_start, size: 2}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: data, size-eos: true}
