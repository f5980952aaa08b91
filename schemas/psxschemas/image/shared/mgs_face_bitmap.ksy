meta:
  id: mgs_face_bitmap
  title: Metal Gear Solid portrait bitmap
  endian: le
seq:
  - {id: left, type: u1, doc: Where a patch goes on the portrait.}
  - {id: top, type: u1}
  - {id: width, type: u1}
  - {id: height, type: u1}
  - {id: pixels, size: width * height}
