meta:
  id: vcd_content
  title: What a Video CD track or segment holds
  bit-endian: le
doc-ref: https://psx-spx.consoledev.net/cdromvideocdsvcd/
seq:
  - {id: audio, type: b2, doc: '0 to 2 streams, or 3 for one with several channels.'}
  - {id: video, type: b3, enum: video}
  - {id: is_continuation, type: b1, doc: The segment is more of the item before.}
  - {id: overlays, type: b2, doc: '0 to 2 streams of subtitles, or 3 for all four.'}
enums:
  video:
    0: none
    1: ntsc_still
    2: ntsc_large_still
    3: ntsc_motion
    5: pal_still
    6: pal_large_still
    7: pal_motion
