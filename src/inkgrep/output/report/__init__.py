"""The HTML report, with clippings of the scans."""
