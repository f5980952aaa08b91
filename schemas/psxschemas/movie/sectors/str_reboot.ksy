meta:
  id: str_reboot
  title: ReBoot movie
  file-extension: wxa
  endian: le
  imports: [../shared/str_head]
doc: An STR movie that starts with a sector of sound, and ends with empty frames.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [ReBoot]
  evidence: spec
  detect:
    view: sectors
    require: >-
      head.status == 0x0160 and head.is_video and kind == 0 and num_frames >= head.frame and num_frames != 0x3800
      and unused.all(_ == 0) and head.chunk == 0 and frame_id == 0x3800
    refines: [str, xa]
  movie:
    like: str
    filler: head.status == 0x0160 and head.is_video and kind == 0x01ff
seq:
  - {id: head, type: str_head}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: kind, type: u2, doc: '0, or 01FFh in an empty frame.'}
  - {id: num_frames, type: u2, doc: Without the empty ones.}
  - {id: unused, type: u4, repeat: expr, repeat-expr: 2}
  - {id: data, size: 0x7e0}
instances:
  frame_id: {pos: 0x22, type: u2, doc: 3800h in the first sector of a frame.}
