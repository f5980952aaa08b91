meta:
  id: str_head
  title: The start of an STR sector
  endian: le
doc: The fields that every sector in Sony's streaming format has, whatever it carries.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
seq:
  - {id: status, type: u2, doc: Always 0160h.}
  - {id: type, type: u2, doc: 8001h is video. Types below 8000h are a game's own.}
  - {id: chunk, type: u2, doc: 'The sector''s place in its frame, from 0.'}
  - {id: num_chunks, type: u2}
  - {id: frame, type: u4, doc: Usually from 1.}
  - {id: len_frame, type: u4}
instances:
  is_chunk: {value: chunk < num_chunks}
  is_video: {value: (type & 0x80ff) == 0x8001 and is_chunk}
