package org.fugacity.tables;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.zip.CRC32;

/**
 * Names for the origins of a table's errors. A name ends in a tag made from the numbers themselves, as in b6175@1f0c93aa.
 * So it survives renaming an ensemble or copying a file, and two runs' origins of one name stay apart.
 */
final class Origins {
    private static final Pattern TAGGED = Pattern.compile(".*@\\p{XDigit}{8}", Pattern.DOTALL);

    private Origins() {}

    static boolean isTagged(String name) {
        return TAGGED.matcher(name).matches();
    }

    /** Single precision hides the rounding that a change of basis leaves in the numbers. */
    static String tag(DoubleStream numbers) {
        var sum = new CRC32();
        numbers.forEachOrdered(number -> sum.update(
                ByteBuffer.allocate(Float.BYTES).putFloat((float) number).array()));
        return "@" + HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
