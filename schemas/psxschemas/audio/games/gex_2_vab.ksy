meta:
  id: gex_2_vab
  title: Gex 2 samples
  endian: le
doc: A size, then samples of SPU ADPCM, end to end. Their rates are not stored.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: ['Gex: Enter the Gecko']
  evidence: spec
  detect:
    require: len_data == _io.size - 4 and len_data % 16 == 0 and adpcm(data) and not zero(data)
    weak: adpcm_blocks(data) < 8
    parents: gex_2_dat
  sound: {data: data, split: true}
seq:
  - {id: len_data, type: u4}
  - {id: data, size: len_data}
