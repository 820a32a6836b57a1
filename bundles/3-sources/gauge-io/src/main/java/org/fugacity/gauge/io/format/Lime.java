package org.fugacity.gauge.io.format;

/** The LIME container: a chain of records, each a big-endian head of 144 bytes and a payload padded to 8. */
final class Lime {
    static final int MAGIC = 0x456789ab;
    static final int HEAD_BYTES = 144;
    static final int LENGTH_AT = 8;
    static final int TYPE_AT = 16;

    static final String SCIDAC_FILE = "scidac-private-file-xml";
    static final String SCIDAC_FILE_NOTES = "scidac-file-xml";
    static final String SCIDAC_RECORD = "scidac-private-record-xml";
    static final String SCIDAC_RECORD_NOTES = "scidac-record-xml";
    static final String SCIDAC_SITE_LIST = "scidac-sitelist";
    static final String SCIDAC_DATA = "scidac-binary-data";
    static final String SCIDAC_CHECKSUM = "scidac-checksum";
    static final String GRID_FORMAT = "grid-format";
    static final String ILDG_FORMAT = "ildg-format";
    static final String ILDG_NAME = "ildg-data-lfn";
    static final String ILDG_DATA = "ildg-binary-data";
    static final String TMLQCD_NOTES = "xlf-info";

    private Lime() {}

    static int padding(long length) {
        return (int) (-length & 7);
    }
}
