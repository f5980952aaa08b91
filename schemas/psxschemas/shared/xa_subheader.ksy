meta:
  id: xa_subheader
  title: CD-XA sub-header
  endian: le
  bit-endian: le
doc: The eight bytes before the payload of a Mode 2 sector. Cards see them as `_subheader`.
doc-ref: https://psx-spx.consoledev.net/cdromformat/
seq:
  - {id: file, type: u1, doc: Tells interleaved files apart.}
  - {id: channel, type: u1, doc: Tells the streams of one file apart.}
  - {id: end_of_record, type: b1}
  - {id: video, type: b1}
  - {id: audio, type: b1}
  - {id: data, type: b1}
  - {id: trigger, type: b1}
  - {id: form_2, type: b1, doc: The payload has 2324 bytes and no error correction.}
  - {id: real_time, type: b1}
  - {id: end_of_file, type: b1}
  - {id: channel_code, type: b2, doc: '0 is mono, 1 stereo.'}
  - {id: rate_code, type: b2, doc: '0 is 37800 Hz, 1 is 18900 Hz.'}
  - {id: bits_code, type: b2, doc: '0 is 4 bits a sample, 1 is 8.'}
  - {id: emphasis, type: b1}
  - {id: reserved, type: b1}
  - {id: copy, type: u4, doc: The same four bytes again.}
