from psxformats.cli import main

main()
