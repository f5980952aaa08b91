meta:
  id: bmp
  title: Windows bitmap
  file-extension: bmp
  imports: [../shared/bmp_header]
doc: Plain, or run-length coded with 4 or 8 bits.
doc-ref: https://learn.microsoft.com/en-us/windows/win32/gdi/bitmap-storage
-psx:
  family: image
  games: [Lightspan Online Connection, Mat Hoffman's Pro BMX, Thrasher - Skate and Destroy, Dave Mirra Freestyle BMX]
  evidence: tool
  detect: {require: header.is_plausible and header.num_planes == 1}
  image: {width: header.width, height: header.height, decoder: bmp}
seq:
  - {id: signature, contents: BM}
  - {id: header, type: bmp_header}
