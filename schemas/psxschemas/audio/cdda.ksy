meta:
  id: cdda
  title: CD audio
  file-extension: [cdda, da]
  endian: le
doc: An audio track, or the part of one that a `.DA` file points to. It has no header, so only its name marks it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  evidence: tool
  sound: {codec: pcm_s16le, rate: 44100, channels: 2, data: samples}
seq:
  - {id: samples, size-eos: true, doc: 'Signed 16-bit samples, left then right, 588 pairs in a sector.'}
