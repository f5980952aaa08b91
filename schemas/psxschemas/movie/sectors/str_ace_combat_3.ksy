meta:
  id: str_ace_combat_3
  title: Ace Combat 3 movie
  endian: le
doc: Frames count down to 0. The Japanese game runs two movies at once, on different channels.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  games: [Ace Combat 3]
  evidence: spec
  detect:
    view: sectors
    require: frame_id == 0x3800 and is_video and chunk == 0 and frame_version >= 1 and frame_version <= 3
    refines: xa
  movie:
    like: str
    if: is_video
    chunk: chunk
    chunks: num_chunks
    frame: -frames_left
    width: width
    height: height
    stream: width
seq:
  - {id: status, type: u1, doc: Always 1.}
  - {id: chunk, type: u1, doc: 'The sector''s place in its frame, from 0.'}
  - {id: num_chunks, type: u2}
  - {id: unknown, type: u2, doc: 1 or 3.}
  - {id: frames_left, type: u2}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: unused, type: u4}
  - {id: timers, size: 16, doc: 'Zero, or counters of unknown use that change within a frame.'}
  - {id: data, size: 0x7e0}
instances:
  frame_id: {pos: 0x22, type: u2, doc: 3800h in the first sector of a frame.}
  frame_version: {pos: 0x26, type: u2, doc: In the first sector of a frame.}
  is_video:
    value: >-
      status == 1 and chunk < num_chunks and num_chunks < 0x100 and unused == 0
      and width >= 16 and width <= 1024 and height >= 16 and height <= 1024
