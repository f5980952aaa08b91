meta:
  id: vcd_mpeg_video
  title: MPEG video stream
  file-extension: [m1v, m2v]
  endian: be
  bit-endian: be
doc: The fields are the headers up to the first slice of the first picture. Each begins with a start code.
doc-ref: https://psx-spx.consoledev.net/cdromvideocdsvcd/
-psx:
  family: vcd
  evidence: tool
  detect:
    require: width > 0 and height > 0 and aspect > 0 and frame_rate.to_i >= 1 and frame_rate.to_i <= 8 and marker
seq:
  - {id: signature, contents: [0, 0, 1, 0xb3]}
  - {id: width, type: b12}
  - {id: height, type: b12}
  - {id: aspect, type: b4, doc: 'The shape of a pixel: 1 is square, 8 is PAL and 12 is NTSC.'}
  - {id: frame_rate, type: b4, enum: frame_rate}
  - {id: bit_rate, type: b18, doc: In units of 400 bits a second. 3FFFFh if it varies.}
  - {id: marker, type: b1}
  - {id: buffer_size, type: b10, doc: In units of 16 kilobits.}
  - {id: is_constrained, type: b1}
  - {id: has_intra_matrix, type: b1}
  - {id: intra_matrix, type: b8, repeat: expr, repeat-expr: 64, if: has_intra_matrix, doc: In zigzag order.}
  - {id: has_inter_matrix, type: b1}
  - {id: inter_matrix, type: b8, repeat: expr, repeat-expr: 64, if: has_inter_matrix}
  - {id: headers, type: header, repeat: until, repeat-until: _.is_slice or _.code == 0xb7}
types:
  header:
    seq:
      - id: before
        type: 'byte(_index < 2 ? 255 : before[_index - 1].value | before[_index - 2].value, _index)'
        repeat: until
        repeat-until: _.ends_prefix
        doc: What is left of the header before, such as user data, and then 00h 00h 01h.
      - {id: code, type: u1, doc: 'B2h is user data, B5h an extension and B7h the end.'}
      - {id: group, type: group, if: code == 0xb8}
      - {id: picture, type: picture, if: code == 0}
      - {id: slice, type: slice, if: is_slice}
    instances:
      is_slice: {value: code >= 1 and code <= 0xaf, doc: The code is then its row of macroblocks.}
  byte:
    params:
      - {id: earlier, type: u1}
      - {id: position, type: u4}
    seq:
      - {id: value, type: u1}
    instances:
      ends_prefix: {value: earlier == 0 and value == 1 or position > 0xffff}
  group:
    seq:
      - {id: drops_frames, type: b1}
      - {id: hours, type: b5}
      - {id: minutes, type: b6}
      - {id: marker, type: b1}
      - {id: seconds, type: b6}
      - {id: pictures, type: b6}
      - {id: is_closed, type: b1}
      - {id: is_broken, type: b1}
  picture:
    seq:
      - {id: display_order, type: b10}
      - {id: coding, type: b3, enum: coding}
      - {id: buffer_delay, type: b16, doc: At 90 kHz.}
      - {id: forward, type: b4, if: coding == coding::p or coding == coding::b, doc: A whole-pixel flag and a range.}
      - {id: backward, type: b4, if: coding == coding::b}
      - {id: has_extra, type: b1}
  slice:
    seq:
      - {id: quantiser_scale, type: b5}
      - {id: has_extra, type: b1}
enums:
  frame_rate: {1: ntsc_film, 2: film, 3: pal, 4: ntsc, 5: thirty, 6: double_pal, 7: double_ntsc, 8: sixty}
  coding: {1: i, 2: p, 3: b, 4: d}
