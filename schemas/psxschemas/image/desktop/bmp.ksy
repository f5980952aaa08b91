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
  image:
    width: header.width
    height: header.height
    # Pillow loses pixels where run-length codes end before the last one, as those of the Lightspan fonts can.
    decoder: {use: bmp, if: not is_packed}
    bits: 8
    pixels: 'is_packed ? _io.part(header.ofs_pixels) : _io'
    codec:
      use: bmp_rle
      size: header.width * header.height
      with: {width: header.width, bits: header.info.bits}
    flip: is_packed and header.info.height > 0
    palette: _io.part(14 + header.len_info, min(header.ofs_pixels - 14 - header.len_info, 0x400))
    palette-format: bgrx
seq:
  - {id: signature, contents: BM}
  - {id: header, type: bmp_header}
instances:
  is_packed: {value: header.len_info >= 40 and (header.info.compression == 1 or header.info.compression == 2)}
