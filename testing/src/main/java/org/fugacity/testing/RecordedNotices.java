package org.fugacity.testing;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.fugacity.api.Finding;
import org.fugacity.api.Notices;

/** Keeps what a plug-in tells the user. */
public record RecordedNotices(List<String> warnings, List<String> notes, List<Finding> findings) implements Notices {
    public RecordedNotices() {
        this(new CopyOnWriteArrayList<>(), new CopyOnWriteArrayList<>(), new CopyOnWriteArrayList<>());
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void finding(Finding finding) {
        findings.add(finding);
    }

    @Override
    public void note(String message) {
        notes.add(message);
    }
}
