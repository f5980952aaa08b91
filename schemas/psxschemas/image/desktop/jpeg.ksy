meta:
  id: jpeg
  title: JPEG picture
  file-extension: [jpg, jpeg]
  endian: be
doc: The segments are listed up to the frame header, which has the size.
doc-ref: https://www.w3.org/Graphics/JPEG/itu-t81.pdf
-psx:
  family: image
  games: [Lightspan Online Connection]
  evidence: tool
  detect:
    magic: [0xff, 0xd8, 0xff]
    require: segments.last.frame.width > 0
  image: {width: segments.last.frame.width, height: segments.last.frame.height, decoder: jpeg}
seq:
  - {id: signature, contents: [0xff, 0xd8]}
  - {id: segments, type: segment, repeat: until, repeat-until: _.is_frame}
types:
  segment:
    seq:
      - {id: prefix, contents: [0xff]}
      - {id: marks, type: u1, repeat: until, repeat-until: _ != 0xff, doc: 'Any fill bytes, and then its type.'}
      - {id: len_segment, type: u2}
      - {id: frame, type: frame, size: len_segment - 2, if: is_frame}
      - {id: data, size: len_segment - 2, if: not is_frame}
    instances:
      is_frame: {value: marks.last & 0xf0 == 0xc0 and (marks.last & 3 != 0 or marks.last == 0xc0)}
  frame:
    seq:
      - {id: bits, type: u1}
      - {id: height, type: u2}
      - {id: width, type: u2}
      - {id: num_components, type: u1}
      - {id: components, type: component, repeat: expr, repeat-expr: num_components}
  component:
    seq:
      - {id: id, type: u1}
      - {id: sampling, type: u1, doc: 'Horizontal in the high nibble, vertical in the low.'}
      - {id: quantisation_table, type: u1}
