meta:
  id: chrono_cross_hidden
  title: Chrono Cross hidden directory
  imports: [../shared/chrono_cross_directory]
  endian: le
doc: One long list of files, in sectors that the file system does not list.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Chrono Cross, Threads of Fate]
  evidence: spec
  detect:
    view: volume
    magic: {any-of: [CHRONOCROSS, DEWPRISM], at: 0xb820}
  members: {each: directory.files, if: _.is_file, offset: _.sector * 0x800, size: _.len_body}
seq:
  - {id: file_system, size: 0xb800}
  - {id: directory, type: chrono_cross_directory}
