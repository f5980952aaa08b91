meta:
  id: bs_iki
  title: IKI picture
  endian: le
doc: Every block has its own scale. The scales and DC values are packed apart from the other codes.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Gran Turismo, Gran Turismo 2, The Legend of Dragoon, Um Jammer Lammy]
  evidence: spec
  detect:
    require: width > 0 and width <= 1024 and height > 3 and height <= 1024 and len_first_codes > 0 and num_words > 0
  bitstream:
    data: data
    version: 2
    width: width
    height: height
    first-codes:
      data: first_codes
      codec:
        use: lzss
        size: (width + 15) / 16 * ((height + 15) / 16) * 12
        with: {code: length-then-distance, literal-flag: 0, distance-bias: 1}
    trial: true
seq:
  - {id: num_words, type: u2, doc: 'The size of the MDEC codes in 32-bit words, rounded up to a multiple of 32.'}
  - {id: signature, contents: [0, 0x38]}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: len_first_codes, type: u2, doc: A multiple of 2.}
  - {id: first_codes, size: len_first_codes, doc: Packed as `gt_zip`.}
  - {id: data, size-eos: true, doc: 'Huffman codes in 16-bit words, from the top bit of each.'}
