meta:
  id: ff8_head
  title: The start of a Final Fantasy VIII movie sector
  endian: le
doc: Video and sound sectors share it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
seq:
  - {id: signature, type: u2be, doc: '"SM".'}
  - {id: kind, type: u1, doc: '"J" for video, "N" for left sound and "R" for right.'}
  - {id: version, type: u1, doc: Always 1.}
  - {id: chunk, type: u1, doc: 'The sector''s place in its frame: 0 and 1 are sound.'}
  - {id: last_chunk, type: u1, doc: '9, or 1 where there is no video.'}
  - {id: frame, type: u2, doc: From 0.}
