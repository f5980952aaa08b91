meta: {id: stored_sound, title: A stereo sound, endian: le}
-psx:
  family: audio
  sound: {codec: pcm_s16le, rate: rate, channels: 2, interleave: 4, data: samples}
seq:
  - {id: signature, contents: V1SD}
  - {id: rate, type: u4}
  - {id: samples, size-eos: true}
