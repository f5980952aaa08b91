meta:
  id: bmp_header
  title: Windows bitmap header, after the signature
  endian: le
seq:
  - {id: len_file, type: u4}
  - {id: reserved, type: u4}
  - {id: ofs_pixels, type: u4}
  - {id: len_info, type: u4, doc: '12 in the oldest version, and 40 or more since.'}
  - {id: old_info, type: old_info, if: len_info == 12}
  - {id: info, type: info, if: len_info != 12}
instances:
  is_plausible: {value: len_info >= 12 and len_info <= 124 and len_info % 4 == 0 and ofs_pixels < 0x10000}
  width: {value: 'len_info == 12 ? old_info.width : info.width'}
  height: {value: 'len_info == 12 ? old_info.height : info.height < 0 ? -info.height : info.height'}
  num_planes: {value: 'len_info == 12 ? old_info.num_planes : info.num_planes'}
types:
  old_info:
    seq:
      - {id: width, type: u2}
      - {id: height, type: u2}
      - {id: num_planes, type: u2}
      - {id: bits, type: u2}
  info:
    seq:
      - {id: width, type: s4}
      - {id: height, type: s4, doc: Negative if the top row comes first.}
      - {id: num_planes, type: u2}
      - {id: bits, type: u2}
      - {id: compression, type: u4, doc: '0: none. 1: RLE8. 2: RLE4. 3: none, with bit masks.'}
      - {id: len_pixels, type: u4}
      - {id: x_resolution, type: s4, doc: Pixels for each metre.}
      - {id: y_resolution, type: s4}
      - {id: num_colors, type: u4, doc: 0 for all that the depth can index.}
      - {id: num_important_colors, type: u4}
