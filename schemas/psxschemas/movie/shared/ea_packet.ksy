meta:
  id: ea_packet
  title: A packet of an Electronic Arts movie
  endian: be
doc: A frame, some sound or a code table. Zeros or FFh in place of a tag end the movie.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
seq:
  - {id: tag, type: u4, enum: tag, valid: {in-enum: true}}
  - {id: len_packet, type: u4, if: not is_end, valid: {min: len_header}}
  - {id: picture, type: picture_header, if: tag == tag::picture}
  - {id: sound, type: sound_header, if: is_stereo}
  - {id: data, size: len_packet - len_header, if: not is_end}
instances:
  is_end: {value: tag == tag::zeros or tag == tag::ones}
  is_mono: {value: tag == tag::mono or tag == tag::last_mono}
  is_stereo:
    value: tag == tag::stereo or tag == tag::last_stereo or tag == tag::short_stereo or tag == tag::last_short_stereo
  len_header: {value: 'is_stereo or tag == tag::picture ? 16 : 8'}
types:
  picture_header:
    seq:
      - {id: width, type: u2}
      - {id: height, type: u2}
      - {id: frame, type: u4, doc: From 0. Wing Commander III has something else here.}
  sound_header:
    seq:
      - {id: position, type: u4, doc: The samples of each channel before this packet.}
      - {id: pitch, type: u2, doc: 'Always 800h, which would be 22050 Hz.'}
      - {id: unknown, type: u2, doc: Always 200h.}
enums:
  tag:
    0: zeros
    0x41643130: {id: mono, doc: Ad10}
    0x41643131: {id: last_mono, doc: Ad11}
    0x4d444543: {id: picture, doc: MDEC}
    0x564c4330: {id: table, doc: VLC0}
    0x61643230: {id: stereo, doc: ad20}
    0x61643231: {id: last_stereo, doc: ad21}
    0x61753030: {id: short_stereo, doc: 'au00: blocks of 15 bytes'}
    0x61753031: {id: last_short_stereo, doc: au01}
    0xffffffff: ones
