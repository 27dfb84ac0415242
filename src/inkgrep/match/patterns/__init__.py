"""Each kind of pattern becomes spellings."""
