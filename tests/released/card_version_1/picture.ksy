meta: {id: stored_picture, title: An indexed picture, endian: le}
-psx:
  family: image
  image: {width: width, height: height, bits: 4, palette: palette, pixels: pixels, flip: true}
seq:
  - {id: signature, contents: V1PX}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: palette, size: 32}
  - {id: pixels, size: width * height / 2}
