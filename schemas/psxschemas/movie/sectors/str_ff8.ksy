meta:
  id: str_ff8
  title: Final Fantasy VIII movie
  endian: le
  imports: [../shared/ff8_head]
doc: Each frame is two sectors of SPU ADPCM and eight of video, and has 320x224 pixels.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Final Fantasy VIII]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.signature == 0x534d and head.version == 1 and head.kind == 0x4a and head.chunk >= 2
      and head.chunk <= head.last_chunk
    refines: str_ff8_audio
  movie:
    frames: bs
    offset: 8
    size: 0x7f8
    chunk: head.chunk - 2
    chunks: head.last_chunk - 1
    frame: head.frame
    width: 320
    height: 224
    audio: str_ff8_audio
seq:
  - {id: head, type: ff8_head}
  - {id: data, size: 0x7f8}
