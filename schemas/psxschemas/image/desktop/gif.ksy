meta:
  id: gif
  title: GIF picture
  file-extension: gif
  endian: le
  bit-endian: be
  encoding: ASCII
doc: Of an animation, the first frame is shown, and `extract` also copies the file.
doc-ref: https://www.w3.org/Graphics/GIF/spec-gif89a.txt
-psx:
  family: image
  games: [Lightspan Online Connection]
  evidence: tool
  detect: {require: version == '87a' or version == '89a'}
  image: {width: width, height: height, decoder: gif}
seq:
  - {id: signature, contents: GIF}
  - {id: version, type: str, size: 3}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: has_palette, type: b1}
  - {id: color_resolution, type: b3, doc: One less than the bits of each channel in the original.}
  - {id: is_sorted, type: b1}
  - {id: palette_size, type: b3}
  - {id: background, type: u1}
  - {id: aspect_ratio, type: u1}
  - {id: palette, size: 6 << palette_size, if: has_palette}
  - {id: blocks, size-eos: true}
