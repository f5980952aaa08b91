import os
import re

from tests.support.outside import call


def chromium(url, profile, *options):
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"]
    flags += ["--disable-background-networking", "--disable-component-update", f"--user-data-dir={profile}"]
    flags += ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    return call("chromium", *flags, "--virtual-time-budget=5000", *options, url).decode()


def rendered(url, profile):
    """The page's HTML once its scripts have run, without the scripts."""
    return re.sub(r"<script.*?</script>", "", chromium(url, profile, "--dump-dom"), flags=re.DOTALL)
