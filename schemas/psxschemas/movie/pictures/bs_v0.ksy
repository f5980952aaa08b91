meta:
  id: bs_v0
  title: BS picture, version 0
  endian: le
doc: It has its own Huffman codes, read byte by byte, two scales and no end code.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Serial Experiments Lain]
  evidence: spec
  detect:
    magic: {is: [0, 0x38], at: 2}
    require: version == 0 and luma_scale < 64 and chroma_scale < 64 and num_codes >= 12
  bitstream: {data: data, version: 0, scale: luma_scale, chroma-scale: chroma_scale, num-codes: num_codes, trial: true}
seq:
  - {id: luma_scale, type: u1}
  - {id: chroma_scale, type: u1}
  - {id: signature, type: u2, doc: '3800h, or in the last movie the frame''s number.'}
  - {id: num_codes, type: u2, doc: 'Of the MDEC, without padding.'}
  - {id: version, type: u2, doc: Always 0.}
  - {id: data, size-eos: true, doc: 'Huffman codes, from the top bit of each byte.'}
