"""One module for each command, named after it, with a Click command or group called `command`."""
