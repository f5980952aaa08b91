meta:
  id: str
  title: STR movie
  file-extension: str
  endian: le
doc: Sony's movie format. Each frame is a BS picture cut into sectors, and XA sound sectors lie between them.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: movie
  evidence: tool
  detect:
    view: sectors
    require: >-
      status == 0x0160 and (type & 0x80ff) == 0x8001 and chunk < num_chunks
      and width > 0 and width <= 1024 and height > 0 and height <= 1024
    refines: xa
  movie:
    frame: frame
    chunk: chunk
    chunks: num_chunks
    width: width
    height: height
    offset: 0x20
    size: 0x7e0
    stream: type
    channel: _subheader.file * 256 + _subheader.channel
    frames: bs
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
