meta:
  id: str
  title: STR movie
  file-extension: str
  endian: le
doc: |
  Sony's movie format. Each frame is a BS picture cut into sectors, and XA sound sectors lie between them. The frame
  size and the copy of the frame's header are not relied on: PGA Tour 96 to 98 state 8 bytes too few, and their
  padding movies have junk for the copy.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  evidence: real
  covers: [str_pga_tour]
  detect:
    view: sectors
    require: status == 0x0160 and is_video and chunk == 0 and frame_id == 0x3800
    scan: 60 01
    refines: xa
  movie:
    if: status == 0x0160 and is_video
    frames: [bs, bs_fraquant, bs_xor, bs_swap]
    offset: 0x20
    size: 0x7e0
    chunk: chunk
    chunks: num_chunks
    frame: frame
    width: width
    height: height
    stream: type
    channel: _subheader.file * 256 + _subheader.channel
    audio: xa
seq:
  - {id: status, type: u2, doc: Always 0160h.}
  - {id: type, type: u2, doc: 8001h. Bits 10 to 14 tell interleaved videos apart.}
  - {id: chunk, type: u2, doc: 'The sector''s place in its frame, from 0.'}
  - {id: num_chunks, type: u2}
  - {id: frame, type: u4, doc: Usually from 1.}
  - {id: len_frame, type: u4}
  - {id: width, type: u2}
  - {id: height, type: u2}
  - {id: frame_header, size: 8, doc: A copy of the first bytes of the frame.}
  - {id: unused, type: u4}
  - {id: data, size: 0x7e0}
instances:
  frame_id: {pos: 0x22, type: u2, doc: 3800h in the first sector of a frame.}
  is_video:
    value: >-
      (type & 0x80ff) == 0x8001 and chunk < num_chunks and width > 0 and width <= 1024 and height > 0 and height <= 1024
