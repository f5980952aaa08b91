meta:
  id: lemmings_bmp
  title: Lemmings Windows bitmap
  file-extension: bmp
  imports: [../shared/bmp_header]
doc: A BMP with two bytes of padding after its signature, which its sizes and offsets do not count.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: image
  games: [Lemmings & Oh No! More Lemmings]
  evidence: spec
  detect: {require: header.is_plausible and header.num_planes == 1}
  image:
    width: header.width
    height: header.height
    pixels: joined(_io.part(0, 2), _io.part(4))
    decoder: bmp
seq:
  - {id: signature, contents: [BM, 0, 0]}
  - {id: header, type: bmp_header}
