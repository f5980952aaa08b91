meta:
  id: str_ff9
  title: Final Fantasy IX movie
  file-extension: [str, mbg]
  endian: le
  imports: [../shared/str_head]
doc: |
  Each frame is two sectors of SPU ADPCM and eight Form 2 sectors of video, which hold the picture from the last to
  the first. The frame size counts 32-bit words. In MBG files, data of unknown use follows the picture.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Final Fantasy IX]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.type == 4 and head.chunk >= 2 and head.is_chunk and copied_id == 0x3800
      and width > 0 and width <= 1024 and height > 0 and height <= 1024
    refines: str_ff9_audio
  movie:
    filler: head.status == 0x0160 and head.type == 8
    frames: bs
    offset: 0x20
    size: 0x8f4
    chunk: head.num_chunks - 1 - head.chunk
    chunks: head.num_chunks - 2
    frame: head.frame
    width: width
    height: height
    audio: str_ff9_audio
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: frame_header, size: 8, doc: A copy of the first bytes of the frame.}
  - {id: extra, type: u2, repeat: expr, repeat-expr: 2, doc: Zero but in the sector where the data of an MBG starts.}
  - {id: data, size: 0x8f4}
instances:
  copied_id: {pos: 0x16, type: u2, doc: 'The frame''s id, 3800h.'}
