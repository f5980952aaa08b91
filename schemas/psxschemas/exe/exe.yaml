meta:
  id: exe
  title: PS-X EXE executable
  file-extension: [exe, psx]
doc: A header of 800h bytes, then code and data that are loaded to one address without relocation.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: exe
  evidence: tool
  detect: {magic: PS-X EXE}
  length: 0x800 + len_code
  checks:
    - that: code.size == len_code or _io.size == len_code
      else: 'is cut off: {code.size} of its {len_code} bytes of code are there'
