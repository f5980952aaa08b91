meta:
  id: bs_lapks
  title: Serial Experiments Lain masked picture
  endian: le
doc: A version 0 picture with its size, and four levels of opacity.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Serial Experiments Lain]
  evidence: spec
  detect:
    require: >-
      version == 0 and luma_scale < 64 and chroma_scale < 64 and width > 0 and width <= 1024
      and height > 0 and height <= 1024 and num_codes >= 12 and len_data > 4 and len_mask == (width * height + 3) / 4
    parents: lain_lapks_bin
  bitstream:
    data: data
    version: 0
    scale: luma_scale
    chroma-scale: chroma_scale
    width: width
    height: height
    mask: {data: mask, codec: lain_lzss}
seq:
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: luma_scale, type: u2}
  - {id: chroma_scale, type: u2}
  - {id: len_data, type: u4, doc: With the next two fields.}
  - {id: num_codes, type: u2, doc: 'Of the MDEC, without padding.'}
  - {id: version, type: u2, doc: Always 0.}
  - {id: data, size: len_data - 4}
  - {id: mask, size-eos: true, doc: '2 bits for each pixel, from 0 for clear to 3 for solid, packed as `lain_lzss`.'}
instances:
  len_mask: {pos: len_data + 12, type: u4, doc: Once unpacked.}
