meta:
  id: parasite_eve_2_hed
  title: Parasite Eve 2 STAGE0.HED
  file-extension: hed
  imports: [../shared/parasite_eve_2_stream]
  endian: le
doc: The streams and files of STAGE0.CDF. Each lasts until the next of either kind.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Parasite Eve 2]
  evidence: spec
  companions: {data: '*.CDF'}
  detect:
    require: streams.all(_.kind.to_i == 1 or _.kind.to_i == 2) and _io.size % 8 == 0 and files[0].sector == 0
    names: STAGE0.HED
  members:
    - {each: files, if: _.id != 0xffffffff, name: _.id.to_s, in: data, offset: _.sector * 0x800}
    - {each: streams, if: not _.is_outside, name: _.name, in: data, offset: _.sector * 0x800}
seq:
  - {id: streams, type: parasite_eve_2_stream, size: 0x28, repeat: expr, repeat-expr: 3}
  - {id: files, type: file, repeat: until, repeat-until: _.id == 0xffffffff}
types:
  file:
    seq:
      - {id: id, type: u4}
      - {id: sector, type: u4}
