meta:
  id: threads_of_fate_hed
  title: Threads of Fate demo directory
  file-extension: hed
  imports: [../shared/chrono_cross_directory]
  endian: le
doc: The hidden directory of the full game as a file. Sectors count from 1Ah through this file, the EXE and the IMG.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Threads of Fate]
  evidence: spec
  companions: {program: '*.EXE', data: '*.IMG'}
  detect:
    magic: {is: DEWPRISM_TAIKEN, at: 0x20}
  members:
    each: directory.files
    if: _.is_file
    in: '(_.sector - 0x1a) * 0x800 < _io.size + program.size ? program : data'
    offset: >-
      (_.sector - 0x1a) * 0x800 - _io.size - ((_.sector - 0x1a) * 0x800 < _io.size + program.size ? 0 : program.size)
    size: _.len_body
seq:
  - {id: directory, type: chrono_cross_directory}
