package org.fugacity.tables;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.zip.CRC32;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Origin;

/**
 * Names for the origins of a table's errors. A name ends in a tag made from the numbers themselves, as in b6175@1f0c93aa.
 * So it survives renaming an ensemble or copying a file, and two runs' origins of one name stay apart.
 */
final class Origins {
    private static final Pattern TAGGED = Pattern.compile(".*@\\p{XDigit}{8}", Pattern.DOTALL);

    private static final Pattern STATED = Pattern.compile(".* .*|[cb]_\\d.*|chi\\d.*|hotqcd-band-.*");

    private Origins() {}

    static boolean isTagged(String name) {
        return TAGGED.matcher(name).matches();
    }

    /** An origin of a file that gives no kinds. A stated error has two replicas, and a name that says what it is of. */
    static Origin unmarked(String name, int replicas) {
        if (name.startsWith("systematic: continuum")) {
            return new Origin(ErrorKind.CONTINUUM, name);
        }
        if (replicas != 2 || !STATED.matcher(name).matches()) {
            return Origin.statistics(name);
        }
        return name.matches("(zero-mu band |hotqcd-band-).*") ? Origin.band(name) : Origin.input(name);
    }

    /** Single precision hides the rounding that a change of basis leaves in the numbers. */
    static String tag(DoubleStream numbers) {
        var sum = new CRC32();
        numbers.forEachOrdered(number -> sum.update(
                ByteBuffer.allocate(Float.BYTES).putFloat((float) number).array()));
        return "@" + HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
