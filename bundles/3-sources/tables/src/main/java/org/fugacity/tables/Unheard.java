package org.fugacity.tables;

import org.fugacity.api.Notices;

/** Drops the notices of a reading that only checks a table. */
final class Unheard implements Notices {
    @Override
    public void warn(String message) {}

    @Override
    public void note(String message) {}
}
