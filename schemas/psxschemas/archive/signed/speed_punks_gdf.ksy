meta:
  id: speed_punks_gdf
  title: Speed Punks GDF archive
  file-extension: gdf
  endian: le
  encoding: ASCII
doc: Typed files on sector boundaries.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Speed Punks]
  evidence: spec
  members: {each: files, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: magic, contents: '0FDG XSP'}
  - {id: len_header, type: u4}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: kind, type: str, size: 4, doc: 'A word spelled backwards, such as MARV for VRAM.'}
      - {id: number, type: u4, doc: 'Most often one bit, or zero.'}
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
